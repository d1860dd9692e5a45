skip_if_not(has_scomber, "scomber was not found")

obj <- make_objective(example_case("sam"))

test_that("nlminb finds the optimum of fit", {
  opt <- nlminb(obj$par, obj$fn, obj$gr, lower = obj$lower, upper = obj$upper)

  expect_equal(opt$objective, gadoid$objective, tolerance = 1e-8)
  expect_equal(obj$report(opt$par)$parameters, coef(gadoid), tolerance = 1e-3)
})

test_that("the joint density is level in the random effects at their mode", {
  level <- obj$joint(obj$par, obj$report(obj$par)$random)

  expect_lt(max(abs(level$random_gradient)), 1e-6)
  expect_gt(obj$joint(obj$par, obj$random)$objective, level$objective)
})

test_that("a point without a value is NaN, and a wrong length is an error", {
  expect_identical(obj$fn(obj$par + 1e6), NaN)
  expect_identical(obj$fn(obj$par * NA), NaN)
  expect_error(obj$fn(1), "14 parameters")
})

test_that("an object outlives its server", {
  before <- obj$fn(obj$par + 0.1)
  obj$fn()
  scomber_stop()

  expect_equal(obj$fn(obj$par + 0.1), before)
})
