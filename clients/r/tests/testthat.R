library(testthat)
library(scomber)

test_check("scomber")
