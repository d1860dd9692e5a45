\name{make_objective}
\alias{make_objective}
\title{A case's objective, for your own optimiser or sampler}
\description{Gives an object like that of TMB's \code{MakeADFun}. The model is built once.}
\usage{make_objective(case, scale = c("working", "natural"))}
\arguments{
  \item{case}{The path of a case file, a \code{\link{stock_case}} or a \code{\link{fit}}.}
  \item{scale}{The working scale is the log of a positive parameter, the logit of one with a two-sided range, and
    otherwise the parameter itself.}
}
\value{A list:
  \item{par, lower, upper}{The starts and bounds of the parameters.}
  \item{fn(x), gr(x)}{The objective with the random effects integrated out, and its gradient; \code{NaN} where there is
    none.}
  \item{report(x)}{The parameters on the natural scale, and the mode of the random effects.}
  \item{random}{The starts of the random effects.}
  \item{joint(x, random)}{The negative log joint density and its gradients, without a Jacobian for the scale.}
}
\examples{
\dontshow{if (nzchar(Sys.getenv("SCOMBER")) || nzchar(Sys.which("scomber"))) withAutoprint(\{}
obj <- make_objective(example_case("sam"))
opt <- nlminb(obj$par, obj$fn, obj$gr, lower = obj$lower, upper = obj$upper)
obj$report(opt$par)$parameters
\dontshow{\})}
}
