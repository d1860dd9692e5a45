\name{fit}
\alias{fit}
\alias{print.scomber_fit}
\alias{summary.scomber_fit}
\alias{confint.scomber_fit}
\alias{residuals.scomber_fit}
\alias{plot.scomber_fit}
\title{Fit a stock assessment}
\description{Estimates a case's parameters and the history of its stock. A fit that does not converge is still returned,
with a warning that says why.}
\usage{
fit(case, ...)
\method{summary}{scomber_fit}(object, years = 5, ...)
\method{confint}{scomber_fit}(object, parm, level = 0.95, method = c("wald", "profile"), ...)
\method{residuals}{scomber_fit}(object, type = c("one_step_ahead", "pearson"), ...)
\method{plot}{scomber_fit}(x, series = c("ssb", "recruitment", "f", "biomass"), ...)
}
\arguments{
  \item{case}{The path of a case file, or a \code{\link{stock_case}}.}
  \item{...}{For \code{fit}: \code{threads} and \code{kernels}. For \code{plot}: graphical parameters.}
  \item{object, x}{A fit.}
  \item{years}{How many of the last years to show.}
  \item{parm}{Names or positions of parameters; all of them by default.}
  \item{level}{The confidence level. Profile intervals are for 0.95 only.}
  \item{method}{Wald intervals are symmetric on the working scale, so they stay inside a parameter's range.}
  \item{type}{One-step-ahead residuals are independent and standard normal if the model is right.}
  \item{series}{Which to draw, a panel each, with 95\% intervals.}
}
\value{A list with \code{converged}, \code{objective}, \code{aic} and \code{warnings}, and the data frames
\code{parameters}, \code{series}, \code{at_age} and \code{fitted}. It also has methods for \code{coef}, \code{vcov},
\code{fitted}, \code{nobs} and \code{logLik}, and so for \code{AIC}. All are on the natural scale.}
\seealso{\code{\link{retro}} for the analyses of a fit.}
\examples{
\dontshow{if (nzchar(Sys.getenv("SCOMBER")) || nzchar(Sys.which("scomber"))) withAutoprint(\{}
gadoid <- fit(example_case("sam"))
summary(gadoid)
plot(gadoid)
\dontshow{\})}
}
