skip_if_not(has_scomber, "scomber was not found")

test_that("Mohn's rho can be worked out again from the frames", {
  found <- retro(gadoid, peels = 2)
  tips <- subset(found$series, series == "ssb" & year == last_year)
  full <- subset(found$full, series == "ssb")
  rho <- mean(tips$estimate / full$estimate[match(tips$year, full$year)] - 1)

  expect_equal(found$mohn_rho$rho[found$mohn_rho$series == "ssb"], rho)
})

test_that("a comparison has the names and the AIC of its cases", {
  ricker <- stock_case(example_case("sam"), recruitment = list(form = "ricker"))
  models <- compare(list(bh = gadoid, ricker = ricker))$models

  expect_equal(models$case, c("bh", "ricker"))
  expect_equal(models$aic, AIC(gadoid, fit(ricker))$AIC)
})

test_that("only the checks that are asked for are run", {
  found <- diagnose(gadoid, only = c("jitter", "leave_one_out"), jitters = 3)

  expect_named(found, c("verdicts", "jitter", "leave_one_out"))
  expect_equal(nrow(found$jitter), 3)
  expect_setequal(found$leave_one_out$without, c("trawl", "eggs"))
})

test_that("reference points and projections are data frames", {
  points <- refpoints(gadoid)$points
  future <- project(gadoid)$series

  expect_equal(points$spr_percent[points$point == "spr30"], 30)
  expect_equal(min(future$year), 2025)
  expect_true(all(future$lower <= future$upper))
})

test_that("a simulation repeats with its seed, and its case can be fitted", {
  drawn <- simulate(gadoid, nsim = 2, seed = 3)
  again <- fit(drawn[[1]]$case)

  expect_identical(simulate(example_case("sam"), seed = 3), drawn[[1]])
  expect_false(identical(drawn[[1]]$tables, drawn[[2]]$tables))
  expect_equal(subset(fitted(again), source == "eggs")$observed, drawn[[1]]$tables$eggs$data$value)
})

test_that("a study is the same from a case and from a study file", {
  file <- tempfile(fileext = ".toml")
  writeLines(sprintf("kind = 'self-test'\ncases = ['%s']\nreplicates = 6\nseed = 2", example_case("sam")), file)
  found <- study(stock_case(example_case("sam")), replicates = 6, seed = 2)

  expect_equal(found$pairs$replicates, 6)
  expect_equal(unique(found$parameters$true_case), "case")
  expect_identical(found$parameters$median_bias, study(file)$parameters$median_bias)
  expect_error(study(file, replicates = 3), "has its own")
})

test_that("the examples of the manual run", {
  here <- dirname(find_scomber())
  lines <- readLines(Filter(file.exists, file.path(c(here, dirname(here)), "docs", "r.md"))[1])
  fence <- startsWith(lines, "```")
  code <- lines[!fence & c("", lines[fence])[cumsum(fence) + 1] == "```r"]
  folder <- tempfile()
  dir.create(folder)
  before <- setwd(folder)
  on.exit(setwd(before))
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off(), add = TRUE)

  expect_output(source(exprs = parse(text = code), local = new.env(), print.eval = TRUE), "Converged")
})
