# Each analysis is a command of scomber. Further arguments are that command's options.
run <- function(method, ..., out = NULL) request(method, list(..., out = if (!is.null(out)) absolute(out)))

retro <- function(case, peels = 5, ...) {
  found <- run("retro", case = as_case(case), peels = peels, ...)
  full <- suppressWarnings(if (inherits(case, "scomber_fit")) case else fit(case))$series
  peeled <- stack(found$peels, frame_of = function(peel) labelled(stack(peel$series, "series"), peel["last_year"]))
  result("scomber_retro", c("mohn_rho", "peels"),
    mohn_rho = data.frame(series = names(found$mohn_rho), rho = unname(column(found$mohn_rho))),
    peels = rows(found$peels),
    series = peeled,
    full = full
  )
}

compare <- function(cases, ...) {
  found <- run("compare", cases = as_cases(cases), ...)
  models <- rows(found$models)
  models$case <- case_labels(cases)
  result("scomber_comparison", "models", models = models, average = stack(found$average, "series"))
}

diagnose <- function(case, only = NULL, parameter = NULL, ...) {
  found <- run("diagnose", case = as_case(case), only = only, parameter = parameter, ...)
  found <- Filter(is.list, found)
  found <- Filter(function(check) !is.character(check[["skipped"]]) && !is.character(check[["failed"]]), found)
  residuals <- Filter(length, found$residuals[c("one_step_ahead", "pearson")])
  result("scomber_diagnostics", "verdicts",
    verdicts = rows(found$verdicts, "check"),
    residuals = stack(residuals, "type", function(tables) {
      stack(tables, frame_of = function(table) labelled(columns(table), table[c("source", "table")]))
    }),
    residual_tests = rows(lapply(residuals$one_step_ahead, `[[`, "tests"), "table"),
    profiles = stack(found$profiles, "parameter"),
    intervals = rows(found$profiles, "parameter"),
    jitter = columns(found$jitter),
    leave_one_out = stack(found$leave_one_out, "without", function(refit) stack(refit$series, "series")),
    hindcast = stack(found$hindcast$indices, "index"),
    mase = rows(found$hindcast$indices, "index"),
    laplace_check = rows(found$laplace_check$parameters, "parameter")
  )
}

refpoints <- function(case, ...) {
  found <- run("refpoints", case = as_case(case), ...)
  result("scomber_refpoints", c("points", "equilibria", "status"),
    points = rows(found$points, "point"),
    equilibria = rows(found[intersect(c("unfished", "msy"), names(found))], "point"),
    status = rows(list(found$status)),
    stock_recruit = rows(list(c(found$stock_recruit, found[intersect(c("spr0", "steepness"), names(found))]))),
    intervals = stack(Filter(is.list, found$intervals), "of", function(group) rows(group, "quantity")),
    yield_curve = columns(found$yield_curve),
    by_year = columns(c(found$by_year, found$by_year$f))
  )
}

project <- function(cases, ...) {
  found <- run("project", cases = as_cases(cases), ...)
  members <- rows(found$cases)
  members$case <- case_labels(cases)
  result("scomber_projection", "series",
    series = stack(found$series, "series"),
    probability = columns(found$probability),
    cases = members
  )
}

report <- function(case, out, ...) {
  run("report", case = as_case(case), out = out, ...)
  invisible(file.path(absolute(out), "report.html"))
}

simulate.scomber_case <- function(object, nsim = 1, seed = NULL, ...) {
  if (is.null(seed)) seed <- sample.int(.Machine$integer.max, 1)
  if (nsim > 1 && !is.null(list(...)$out)) fail("One folder holds one data set. With `out`, use nsim = 1.")
  draws <- lapply(seq_len(nsim), function(replicate) {
    found <- run("simulate", case = as_case(object), seed = seed, replicate = replicate, ...)
    result("scomber_simulation", "parameters",
      parameters = data.frame(parameter = names(found$parameters), value = unname(column(found$parameters))),
      series = stack(found$series, "series"),
      at_age = by_year_and_age(found$at_age, "value"),
      tables = simulated_tables(found$simulated_case),
      case = structure(found$simulated_case, class = "scomber_case")
    )
  })
  if (nsim == 1) draws[[1]] else draws
}

simulate.scomber_fit <- simulate.scomber_case

simulate.character <- simulate.scomber_case

# The tables of each fleet and index, by its name and then by their keys.
simulated_tables <- function(keys) {
  sources <- c(keys[["fleet"]], keys[["index"]])
  tables <- lapply(sources, function(source) lapply(Filter(function(x) "year" %in% names(x), source), columns))
  stats::setNames(tables, vapply(sources, `[[`, "", "name"))
}

study <- function(cases, kind = "self-test", replicates = 100, seed = 1, draw = NULL, ...) {
  plan <- list(kind = kind, cases = as_cases(cases), replicates = replicates, seed = seed)
  plan$draw <- draw
  if (is_study_file(cases)) {
    if (!(missing(kind) && missing(replicates) && missing(seed) && missing(draw))) {
      fail("A study file has its own kind, replicates, seed and draw. Change them there.")
    }
    plan <- absolute(cases)
  }
  pairs <- run("study", study = plan, ...)$pairs
  if (is.list(plan)) pairs <- relabel(pairs, case_labels(cases))
  by_pair <- function(frame_of) {
    stack(pairs, frame_of = function(pair) labelled(frame_of(pair), list(true_case = pair$truth, fitted = pair$fitted)))
  }
  result("scomber_study", c("pairs", "parameters"),
    pairs = rows(pairs),
    parameters = by_pair(function(pair) rows(lapply(pair$parameters, with_interval), "parameter")),
    series = by_pair(function(pair) stack(pair$series, "series"))
  )
}

# Pairs come in the order of their true cases.
relabel <- function(pairs, labels) {
  names(labels) <- unique(vapply(pairs, `[[`, "", "truth"))
  lapply(pairs, function(pair) replace(pair, c("truth", "fitted"), as.list(unname(labels[c(pair$truth, pair$fitted)]))))
}

with_interval <- function(bias) c(bias, stats::setNames(bias$bias_interval, c("median_lower", "median_upper")))

# A study file has the key `cases`, which no case has.
is_study_file <- function(x) {
  is.character(x) && length(x) == 1 && utils::file_test("-f", x) &&
    any(grepl("^\\s*cases\\s*=", readLines(x, warn = FALSE), useBytes = TRUE))
}
