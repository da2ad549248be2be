# The naive analysis of a table with the response y: fread, glmnet at our lambda, and a plain fit of what it selects.
# Arguments: FILE FAMILY LAMBDA. Prints the seconds to read, the seconds to select and fit, and the number selected.
suppressMessages({
  library(data.table)
  library(glmnet)
  library(survival)
})
setDTthreads(0)
arguments <- commandArgs(trailingOnly = TRUE)
family <- sub("logistic", "binomial", arguments[2])

reading <- system.time(table <- fread(arguments[1], data.table = FALSE))
fitting <- system.time({
  x <- as.matrix(table[grep("^x", names(table))])
  y <- if (family == "cox") Surv(table$y, table$status) else table$y
  # Our columns have length 1 and our loss is a sum; glmnet's have variance 1 and its loss is a mean.
  lasso <- glmnet(x, y, family = family, lambda = as.numeric(arguments[3]) / sqrt(nrow(x)))
  chosen <- x[, as.vector(lasso$beta) != 0, drop = FALSE]
  summary(switch(family, gaussian = lm(y ~ chosen), cox = coxph(y ~ chosen), glm(y ~ chosen, family = family)))
})
cat(reading[["elapsed"]], fitting[["elapsed"]], ncol(chosen), "\n")
