# Writes the synthetic table and R's figures for it, which AgreementWithRTest reads. Run it in this folder: Rscript make.R
library(survival)
library(sandwich)
set.seed(1)
n <- 400
clinic <- sample(50, n, replace = TRUE)
d <- data.frame(
  x1 = round(50 + 10 * (rnorm(n) + rnorm(50)[clinic]), 1), x2 = round(rnorm(n), 2), spare = round(rnorm(n), 2),
  site = sample(c("a", "b", "c"), n, replace = TRUE, prob = c(0.45, 0.3, 0.25)), clinic = clinic,
  w = round(runif(n, 0.2, 4), 2), years = round(runif(n, 0.5, 4), 1), shift = round(rnorm(n, 0, 0.3), 2))
effect <- 0.03 * (d$x1 - 50) - 0.3 * d$x2 + 0.4 * (d$site == "b") + rnorm(50, 0, 0.4)[clinic]
d$size <- round(20 + 3 * effect + rnorm(n, 0, 4) / sqrt(d$w), 2)
d$ill <- rbinom(n, 1, plogis(effect - 0.5))
d$count <- rpois(n, d$years * exp(effect + d$shift - 0.5))
event <- rexp(n, exp(effect))
lost <- runif(n, 0, 2.5)
d$time <- ceiling(4 * pmin(event, lost)) # ten different times
d$status <- as.integer(event < lost)
write.csv(d, "table.csv", row.names = FALSE, quote = FALSE)

tight <- glm.control(epsilon = 1e-14, maxit = 100)
fit <- function(y, family, w = rep(1, n), offset = rep(0, n))
  suppressWarnings(glm(y ~ x1 + x2 + site, family, data.frame(d[c("x1", "x2", "site")], y), weights = w, offset = offset, control = tight))
cox <- function(w = rep(1, n), kept = TRUE)
  coxph(Surv(time, status) ~ x1 + x2 + site, cbind(d, case = w)[kept, ], weights = case, robust = FALSE, model = TRUE,
        control = coxph.control(eps = 1e-12, toler.chol = 1e-14))
terms <- c("x1", "x2", "siteb", "sitec")
row <- function(case, model, covariance = vcov(model), df = Inf) {
  b <- coef(model)[terms]
  se <- sqrt(diag(covariance))[terms]
  data.frame(case, term = sub("site", "site=", terms), estimate = b, se, lower = b - qt(0.975, df) * se,
             upper = b + qt(0.975, df) * se, p = 2 * pt(-abs(b / se), df))
}
clustered <- function(case, model) row(case, model, vcovCL(model, d$clinic, type = "HC3"), 49)
# With weights, a glm's working weights among them, vcovCL applies (I - H)^-1 to the weighted residuals, where leaving a cluster
# out takes its transpose. On rows scaled by the roots of the weights H is symmetric, and the two are the same.
scaled <- function(case, model) {
  root <- sqrt(weights(model, "working"))
  x <- model.matrix(model) * root
  covariance <- vcovCL(lm(residuals(model, "working") * root ~ 0 + x), d$clinic, type = "HC3")
  row(case, model, `dimnames<-`(covariance, dimnames(vcov(model))), 49)
}
refitted <- function(w) crossprod(t(sapply(1:50, function(g) coef(cox(w, d$clinic != g)) - coef(cox(w)))))
robust <- function(groups) crossprod(rowsum(residuals(cox(), "dfbeta"), groups)) |> `dimnames<-`(list(terms, terms))

linear <- lm(size ~ x1 + x2 + site, d)
weighted <- lm(size ~ x1 + x2 + site, d, weights = w)
classes <- fit(d$ill, binomial)
counts <- fit(d$count, poisson, offset = log(d$years))
write.csv(rbind(
  row("gaussian", linear, df = n - 5),
  row("gaussian weights", weighted, df = n - 5),
  row("logistic weights", fit(d$ill, binomial, d$w)),
  row("poisson", fit(d$count, poisson)),
  row("poisson exposure", counts),
  row("poisson offset", fit(d$count, poisson, offset = d$shift)),
  row("poisson exposure offset weights", fit(d$count, poisson, d$w, log(d$years) + d$shift)),
  row("cox", cox()),
  row("cox weights", cox(d$w)),
  row("gaussian weights sandwich", weighted, vcovHC(weighted, "HC3"), n - 5),
  row("logistic weights sandwich", fit(d$ill, binomial, d$w), vcovHC(fit(d$ill, binomial, d$w), "HC3")),
  row("poisson exposure sandwich", counts, vcovHC(counts, "HC3")),
  clustered("gaussian cluster", linear),
  clustered("logistic cluster", classes),
  scaled("gaussian weights cluster scaled", weighted),
  scaled("logistic cluster scaled", classes),
  scaled("poisson exposure cluster scaled", counts),
  scaled("poisson exposure weights cluster scaled", fit(d$count, poisson, d$w, log(d$years))),
  row("cox sandwich", cox(), robust(1:n)),
  row("cox cluster", cox(), robust(d$clinic), 49),
  row("cox cluster refitted", cox(), refitted(rep(1, n)), 49),
  row("cox weights cluster refitted", cox(d$w), refitted(d$w), 49)
), "coefficients.csv", row.names = FALSE, quote = FALSE)

first <- 1:5
predicted <- function(case, p, mean, concordance = NaN) data.frame(
  case, value = mean(p$fit[first]), lower = mean((p$fit - qnorm(0.95) * p$se.fit)[first]),
  upper = mean((p$fit + qnorm(0.95) * p$se.fit)[first]), concordance = as.character(concordance))
write.csv(rbind(
  predicted("logistic", predict(classes, se.fit = TRUE), plogis),
  predicted("poisson exposure", predict(counts, se.fit = TRUE), exp),
  predicted("cox", list(
    fit = drop(scale(model.matrix(cox()), scale = FALSE) %*% coef(cox())),
    se.fit = sqrt(mahalanobis(model.matrix(cox()), colMeans(model.matrix(cox())), vcov(cox()), inverted = TRUE))
  ), exp, concordance(cox())$concordance)
), "predictions.csv", row.names = FALSE, quote = FALSE)
writeLines(c(R.version.string, paste("survival", packageVersion("survival")), paste("sandwich", packageVersion("sandwich"))), "versions.txt")
