\name{stock_case}
\alias{stock_case}
\alias{example_case}
\title{A case from R's own objects}
\description{\code{stock_case} takes the keys of a case file as lists. \code{example_case} gives the path of one of the
simulated examples that come with scomber.}
\usage{
stock_case(extends = NULL, ...)
example_case(family = "sam")
}
\arguments{
  \item{extends}{A case file, case or fit whose keys are inherited.}
  \item{...}{The keys, such as \code{model}, \code{stock}, \code{fleet}, \code{index} and \code{parameters}.}
  \item{family}{\code{"sam"}, \code{"vpa"}, \code{"scaa"}, \code{"length-age"} or \code{"length-cohort"}.}
}
\details{A table has a row a year. It is a matrix with years as row names and ages or lengths as column names, a data
frame with a column \code{year}, or the path of a file. A series may also be a \code{ts} or a vector named by year.
\code{NA} is missing. \code{fleet} and \code{index} are lists by name. Where a key takes a list and there is one value,
write \code{list(value)}. The case is checked when it is first used.}
\value{A case, which every function of this package takes in place of a path.}
\examples{
catches <- matrix(c(120, 90, 310, 280), 2, dimnames = list(2023:2024, 1:2))
stock_case(model = "sam", fleet = list(commercial = list(catch_at_age = catches)))
}
