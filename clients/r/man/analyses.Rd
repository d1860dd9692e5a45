\name{analyses}
\alias{retro}
\alias{compare}
\alias{diagnose}
\alias{refpoints}
\alias{project}
\alias{report}
\alias{study}
\alias{simulate.scomber_case}
\alias{simulate.scomber_fit}
\alias{simulate.character}
\title{Checks, advice and simulations}
\description{Each runs the scomber command of the same name. It fits its case anew, and reads the case's files again.}
\usage{
retro(case, peels = 5, ...)
compare(cases, ...)
diagnose(case, only = NULL, parameter = NULL, ...)
refpoints(case, ...)
project(cases, ...)
report(case, out, ...)
\method{simulate}{scomber_case}(object, nsim = 1, seed = NULL, ...)
study(cases, kind = "self-test", replicates = 100, seed = 1, draw = NULL, ...)
}
\arguments{
  \item{case, object}{The path of a case file, a \code{\link{stock_case}} or a \code{\link{fit}}.}
  \item{cases}{One of those, or a list of them. \code{study} also takes the path of a study file.}
  \item{peels}{The most years to leave out.}
  \item{only}{The checks to run, of \code{"residuals"}, \code{"profiles"}, \code{"jitter"}, \code{"leave_one_out"},
    \code{"hindcast"} and \code{"laplace_check"}; all by default.}
  \item{parameter}{The parameters to profile.}
  \item{out}{A folder for the HTML report and the tables.}
  \item{nsim}{How many data sets to draw. More than one gives a list of results.}
  \item{seed}{A whole number. If it is \code{NULL}, one is drawn from R's generator.}
  \item{kind}{\code{"self-test"}, \code{"bootstrap"} or \code{"cross-test"}.}
  \item{replicates}{The number of data sets for each case.}
  \item{draw}{For a cross-test, \code{"conditional"} or \code{"unconditional"}.}
  \item{...}{Other options of the command, such as \code{out}, \code{threads} or \code{jitters}.}
}
\value{A named list of data frames, without those that do not apply. Results of \code{retro} and \code{project} can be
plotted. A simulation's \code{case} can be fitted. \code{report} gives the path of the page.}
\examples{
\dontshow{if (nzchar(Sys.getenv("SCOMBER")) || nzchar(Sys.which("scomber"))) withAutoprint(\{}
retro(example_case("sam"), peels = 3)$mohn_rho
\dontshow{\})}
}
