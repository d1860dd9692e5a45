make_objective <- function(case, scale = c("working", "natural")) {
  scale <- match.arg(scale)
  state <- new.env()
  state$case <- as_case(case)
  state$scale <- scale
  opened <- open_case(state)
  limits <- if (scale == "working") opened$working else opened
  state$names <- names(limits$start)
  reg.finalizer(state, close_later)
  effects <- as.character(opened$random_effects$name)
  list(
    par = column(limits$start),
    lower = replace_missing(column(limits$lower), -Inf),
    upper = replace_missing(column(limits$upper), Inf),
    random = stats::setNames(column(opened$random_effects$start), effects),
    fn = function(x = column(limits$start)) evaluate(state, x)$objective,
    gr = function(x = column(limits$start)) evaluate(state, x)$gradient,
    report = function(x = column(limits$start)) {
      found <- ask(state, "mode", x)
      list(parameters = column(found$parameters), random = stats::setNames(column(found$random_effects), effects))
    },
    joint = function(x, random) {
      found <- ask(state, "joint", x, random_effects = I(as.numeric(random)))
      by_effect <- stats::setNames(column(found$random_effect_gradient), effects)
      list(objective = found$objective, gradient = column(found$gradient), random_gradient = by_effect)
    }
  )
}

replace_missing <- function(x, value) replace(x, is.na(x), value)

open_case <- function(state) {
  if (identical(server$unwanted_of, server_identity())) {
    for (handle in server$unwanted) request("close", list(handle = handle))
  }
  server$unwanted <- NULL
  opened <- request("open", list(case = state$case))
  state$handle <- opened$handle
  state$server <- server_identity()
  opened
}

# A finaliser may run in the middle of a request, so the handle is closed when the next is opened.
close_later <- function(state) {
  if (identical(state$server, server_identity())) {
    server$unwanted <- c(if (identical(server$unwanted_of, state$server)) server$unwanted, state$handle)
    server$unwanted_of <- state$server
  }
}

ask <- function(state, method, x, ...) {
  if (!is.numeric(x) || length(x) != length(state$names)) {
    fail("The model has ", length(state$names), " parameters. Give a number for each, in the order of $par.")
  }
  # After an interrupt, or in another session, the server is a new one.
  if (!identical(state$server, server_identity())) suppressWarnings(open_case(state))
  at <- stats::setNames(as.list(x), state$names)
  request(method, list(handle = state$handle, at = at, scale = state$scale, ...))
}

# Optimisers ask for the value and then the gradient at one point, and step back from a NaN.
evaluate <- function(state, x) {
  if (!identical(state$last_x, x)) {
    state$last <- tryCatch(
      {
        found <- ask(state, "eval", x)
        list(objective = found$objective, gradient = column(found$gradient))
      },
      scomber_input_error = function(e) {
        if (!identical(state$server, server_identity())) stop(e) # It is the case that could not be read.
        list(objective = NaN, gradient = stats::setNames(rep(NaN, length(x)), state$names))
      }
    )
    state$last_x <- x
  }
  state$last
}
