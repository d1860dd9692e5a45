test_that("a missing program is an error that says how to get it", {
  before <- options(scomber.path = "nowhere")
  on.exit(options(before))
  scomber_stop()

  expect_error(fit("case.toml"), "no scomber program at nowhere.*Unpack", class = "scomber_error")
})

skip_if_not(has_scomber, "scomber was not found")

test_that("a missing Java is an error that says how to get it", {
  before <- Sys.getenv("JAVA_HOME", NA)
  on.exit(if (is.na(before)) Sys.unsetenv("JAVA_HOME") else Sys.setenv(JAVA_HOME = before))
  scomber_stop()
  Sys.setenv(JAVA_HOME = tempdir())

  expect_error(fit(example_case("sam")), "Install Java 17", class = "scomber_error")
})

test_that("bad input is an error with its faults, and the server goes on", {
  failure <- expect_error(fit(stock_case(example_case("sam"), titel = "x")), class = "scomber_input_error")
  process <- server$process

  expect_match(failure$faults$fix, "title")
  expect_true(fit(example_case("sam"))$converged)
  expect_identical(server$process, process)
})

test_that("scomber's warnings are R's", {
  catches <- read.csv(example_table("catch_at_age.csv"))
  catches[3, "X7"] <- 0
  case <- stock_case(example_case("sam"), fleet = list(commercial = list(catch_at_age = catches)))

  expect_warning(fit(case), "1987", class = "scomber_warning")
})

test_that("a relative path follows setwd", {
  before <- setwd(dirname(example_case("sam")))
  on.exit(setwd(before))

  expect_identical(fit("case.toml")$objective, gadoid$objective)
})

test_that("an interrupt ends the server, and the next call starts another", {
  skip_on_os("windows")
  scomber_call("version")
  process <- server$process
  before <- options(scomber.progress = TRUE)
  on.exit(options(before))
  interrupt <- function(progress) {
    tools::pskill(Sys.getpid(), tools::SIGINT)
    invokeRestart("muffleMessage")
  }

  ended <- tryCatch(
    withCallingHandlers(diagnose(gadoid, only = "jitter", jitters = 5000), message = interrupt),
    interrupt = function(condition) "interrupted"
  )

  expect_identical(ended, "interrupted")
  expect_false(process$is_alive())
  expect_true(suppressMessages(fit(gadoid))$converged)
})
