skip_if_not(has_scomber, "scomber was not found")

test_that("a fit has the numbers of the command line", {
  printed <- processx::run(find_scomber(), c("fit", example_case("sam"), "--json"))$stdout
  wanted <- jsonlite::fromJSON(printed)

  expect_identical(gadoid$objective, wanted$objective)
  expect_identical(coef(gadoid), vapply(wanted$parameters, `[[`, 0, "estimate"))
  expect_identical(gadoid$series$se[gadoid$series$series == "ssb"], wanted$series$ssb$se)
  expect_identical(subset(gadoid$at_age, year == 1990 & age == 3)$n, wanted$at_age$n$estimate[6, 3])
  expect_equal(AIC(gadoid), wanted$aic)
  expect_equal(as.numeric(logLik(gadoid)), -wanted$objective)
  expect_equal(unname(sqrt(diag(vcov(gadoid)))), gadoid$parameters$se)
})

test_that("matrices, data frames and named vectors give the same fit as the files", {
  eggs <- read.csv(example_table("index_eggs.csv"))
  as_matrix <- function(name) as.matrix(read.csv(example_table(name), row.names = 1, check.names = FALSE))
  case <- stock_case(
    model = "sam",
    stock = list(
      years = c(1985, 2024), ages = c(1, 7), fbar_ages = c(3, 5), weight = as_matrix("weight.csv"),
      natural_mortality = setNames(c(0.5, 0.3, rep(0.2, 5)), 1:7), maturity = c(0, 0.2, 0.65, 0.95, 1, 1, 1)
    ),
    fleet = list(name = "commercial", catch_at_age = as_matrix("catch_at_age.csv"), sigma_groups = c("1", "2-7")),
    index = list(
      trawl = list(data = read.csv(example_table("index_trawl.csv")), timing = 0.25, q_groups = c("1", "2", "3-5")),
      eggs = list(data = setNames(eggs$value, eggs$year), measures = "ssb")
    ),
    recruitment = list(form = "beverton-holt")
  )

  expect_identical(coef(fit(case)), coef(gadoid))
  changed <- stock_case(case, index = list(eggs = list(data = ts(2 * eggs$value, start = eggs$year[1]))))
  expect_equal(coef(fit(changed))[["q[eggs]"]], 2 * coef(gadoid)[["q[eggs]"]], tolerance = 1e-4)
})

test_that("a table without years, or with an infinite value, is refused", {
  expect_error(stock_case(stock = list(weight = matrix(1, 2, 2))), "stock, weight: the table's years")
  expect_error(stock_case(stock = list(weight = data.frame(year = 1, X1 = Inf))), "weight, 1: a value is infinite")
})

test_that("Wald intervals are symmetric on the working scale, and near the profile's", {
  ends <- confint(gadoid, c("sigma_recruitment", "rho_f"))

  expect_equal(mean(log(ends[1, ])), log(coef(gadoid)[["sigma_recruitment"]]))
  expect_equal(confint(gadoid, "sigma_recruitment", method = "profile"), ends[1, , drop = FALSE], tolerance = 0.05)
  expect_true(all(abs(ends[2, ]) < 1))
  expect_error(confint(gadoid, "nothing"), "no parameter nothing")
})

test_that("there is a residual for each observation", {
  found <- residuals(gadoid)

  expect_equal(nrow(found), nobs(gadoid))
  expect_equal(sd(found$residual, na.rm = TRUE), 1, tolerance = 0.15)
})

test_that("a summary shows convergence, the parameters and the last years", {
  expect_output(print(summary(gadoid)), "Converged.*sigma_recruitment.*ssb.*2024")
})

test_that("every family's example fits and is drawn", {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  for (family in c("vpa", "scaa", "length-age", "length-cohort")) {
    found <- suppressWarnings(fit(example_case(family)))
    expect_true(plot(found)$converged)
    expect_output(print(summary(found)), family)
    expect_equal(nrow(confint(found)), found$n_parameters)
  }
})
