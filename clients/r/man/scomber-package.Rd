\name{scomber-package}
\alias{scomber-package}
\alias{scomber}
\alias{scomber_call}
\alias{scomber_stop}
\title{The scomber program behind this package}
\description{The package starts one \command{scomber serve} when it is first needed. It looks for the program in the
option \code{scomber.path}, then the environment variable \env{SCOMBER}, then on the \env{PATH}. The option
\code{scomber.progress} turns progress messages on or off. Begin with \code{\link{fit}}.

\code{scomber_call} calls any method of the server. \code{scomber_stop} ends the server, as an interrupt or the end of the
session does; the next call starts another.}
\usage{
scomber_call(method, ...)
scomber_stop()
}
\arguments{
  \item{method}{A command's name, such as \code{"check"}.}
  \item{...}{Its parameters, by name. Give paths other than cases in full.}
}
\value{\code{scomber_call} gives the command's JSON as nested lists.}
\section{Conditions}{Errors have the class \code{scomber_error}. Those of bad input also have \code{scomber_input_error},
and a data frame \code{faults} with the place, cause and fix of each. Warnings have the class \code{scomber_warning}.}
