# Times glmnet at one lambda on the designs that LassoBenchmark wrote, and checks that it finds our solution.
suppressMessages(library(glmnet))

for (path in commandArgs(trailingOnly = TRUE)) {
  input <- file(path, "rb")
  take <- function(count) readBin(input, "double", count, endian = "big")
  head <- take(3)
  n <- head[1]
  p <- head[2]
  x <- matrix(take(n * p), n, p)
  y <- take(n)
  ours <- take(p)
  close(input)

  # glmnet divides the loss by n. The naive update is its faster one at a single lambda.
  fit <- function() glmnet(x, y, lambda = head[3] / n, standardize = FALSE, type.gaussian = "naive")
  gap <- max(abs(as.vector(fit()$beta) - ours))
  stopifnot(gap < 1e-2)
  milliseconds <- median(replicate(7, system.time(for (i in 1:20) fit())[["elapsed"]] * 1000 / 20))
  cat(sprintf("glmnet %s, %d x %d: %.1f ms, %d selected, largest difference %.1e\n",
              packageVersion("glmnet"), n, p, milliseconds, sum(ours != 0), gap))
}
