fit <- function(case, ...) {
  case <- as_case(case)
  answer <- request("assess", list(case = case, ...))
  found <- answer$fit
  names <- names(found$parameters)
  single <- lapply(Filter(is_scalar, found), function(x) column(list(x)))
  structure(
    c(single, list(
      warnings = as.character(found$warnings),
      parameters = rows(found$parameters, "parameter"),
      series = stack(found$series, "series"),
      at_age = by_year_and_age(found$at_age, "estimate"),
      fitted = stack(answer$fitted_values, frame_of = function(x) labelled(columns(x), x[c("source", "table")])),
      covariance = matrix(as.numeric(grid(answer$covariance)), length(names), dimnames = list(names, names)),
      ranges = lapply(answer$ranges, column),
      case = case
    )),
    class = "scomber_fit"
  )
}

print.scomber_fit <- function(x, ...) {
  cat(x$title, " (", x$model, ")\n", sep = "")
  cat(if (x$converged) "Converged." else paste("NOT CONVERGED.", x$reason, "\n"))
  cat(sprintf(" Objective %.4f, AIC %.2f, %d parameters.\n", x$objective, x$aic, x$n_parameters))
  invisible(x)
}

summary.scomber_fit <- function(object, years = 5, ...) {
  series <- object$series
  last <- utils::tail(sort(unique(series$year)), years)
  recent <- lapply(split(series, factor(series$series, unique(series$series))), function(one) {
    one$estimate[match(last, one$year)]
  })
  structure(
    list(fit = object, parameters = object$parameters, recent = as_frame(c(list(year = last), recent))),
    class = "summary.scomber_fit"
  )
}

print.summary.scomber_fit <- function(x, ...) {
  print(x$fit)
  for (frame in Filter(nrow, list(x$parameters, x$recent))) {
    # Each number has its own format, because parameters differ by many powers of ten.
    frame[] <- lapply(frame, function(values) if (is.double(values)) vapply(values, format, "", digits = 4) else values)
    cat("\n")
    print(frame, row.names = FALSE)
  }
  cat(sprintf("\nWarning: %s", x$fit$warnings), "\n", sep = "")
  invisible(x)
}

coef.scomber_fit <- function(object, ...) {
  stats::setNames(as.numeric(object$parameters$estimate), object$parameters$parameter)
}

vcov.scomber_fit <- function(object, ...) object$covariance

fitted.scomber_fit <- function(object, ...) object$fitted

nobs.scomber_fit <- function(object, ...) nrow(object$fitted)

# From the AIC, so that it is NA where the objective is no likelihood.
logLik.scomber_fit <- function(object, ...) {
  structure(object$n_parameters - object$aic / 2, df = object$n_parameters, nobs = nobs(object), class = "logLik")
}

confint.scomber_fit <- function(object, parm, level = 0.95, method = c("wald", "profile"), ...) {
  estimate <- coef(object)
  parm <- if (missing(parm)) names(estimate) else if (is.character(parm)) parm else names(estimate)[parm]
  if (!all(parm %in% names(estimate))) {
    fail("The fit has no parameter ", toString(setdiff(parm, names(estimate))), ". See coef().")
  }
  tails <- c(1 - level, 1 + level) / 2
  ends <- if (match.arg(method) == "wald") {
    se <- stats::setNames(object$parameters$se, names(estimate))
    t(vapply(parm, function(name) wald(estimate[[name]], se[[name]], object$ranges[[name]], tails), numeric(2)))
  } else if (level == 0.95) {
    intervals <- diagnose(object, only = "profiles", parameter = parm)$intervals
    as.matrix(intervals[match(parm, intervals$parameter), c("lower", "upper")])
  } else {
    fail("Profile intervals are for level = 0.95 only.")
  }
  dimnames(ends) <- list(parm, paste(format(100 * tails, trim = TRUE), "%"))
  ends
}

# Symmetric on the working scale, so that it stays inside the parameter's range, whose infinite ends are NA.
wald <- function(estimate, se, range, tails) {
  step <- stats::qnorm(tails) * se
  if (is.na(range[1])) {
    estimate + step
  } else if (is.na(range[2])) {
    estimate * exp(step / estimate)
  } else {
    share <- (estimate - range[1]) / diff(range)
    range[1] + diff(range) * stats::plogis(stats::qlogis(share) + step / (diff(range) * share * (1 - share)))
  }
}

residuals.scomber_fit <- function(object, type = c("one_step_ahead", "pearson"), ...) {
  type <- match.arg(type)
  checks <- diagnose(object, only = "residuals")
  found <- checks$residuals[checks$residuals$type == type, -1]
  if (NROW(found) == 0) {
    fail("This fit has no ", type, " residuals. ", checks$verdicts$message)
  }
  rownames(found) <- NULL
  found
}
