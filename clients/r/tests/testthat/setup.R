# Under CI=true a missing scomber fails the tests.
has_scomber <- Sys.getenv("CI") == "true" || !inherits(try(find_scomber(), silent = TRUE), "try-error")

example_table <- function(name) file.path(dirname(example_case("sam")), name)

gadoid <- if (has_scomber) fit(example_case("sam"))
