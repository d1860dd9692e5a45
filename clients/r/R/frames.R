# From JSON, as nested lists in which NULL is missing, to vectors and data frames.

is_scalar <- function(x) is.null(x) || is.atomic(x)

is_array <- function(x) is.list(x) && is.null(names(x))

is_column <- function(x) is_array(x) && all(vapply(x, is_scalar, TRUE))

column <- function(values) {
  values[vapply(values, is.null, TRUE)] <- list(NA)
  values <- unlist(values)
  if (is.null(values)) numeric() else if (all(is.na(values))) values * NA_real_ else values
}

grid <- function(rows) do.call(rbind, lapply(rows, column))

# Arrays become vectors and matrices, and objects stay lists.
simplify <- function(x) {
  if (is_column(x)) {
    column(x)
  } else if (is_array(x) && all(vapply(x, is_column, TRUE)) && length(unique(lengths(x))) == 1) {
    grid(x)
  } else if (is.list(x)) {
    lapply(x, simplify)
  } else {
    x
  }
}

as_frame <- function(columns) as.data.frame(columns, optional = TRUE, stringsAsFactors = FALSE)

# An object's arrays, side by side.
columns <- function(object) as_frame(lapply(Filter(is_column, object), column))

# A row for each object, with its single values.
rows <- function(objects, key = NULL) {
  stack(objects, key, function(object) as_frame(lapply(Filter(is_scalar, object), function(x) column(list(x)))))
}

# The frames of several objects, one below the other. `key` names a column for the objects' names.
stack <- function(objects, key = NULL, frame_of = columns) {
  frames <- lapply(objects, frame_of)
  if (!is.null(key)) {
    frames <- Map(function(frame, name) labelled(frame, stats::setNames(list(name), key)), frames, names(objects))
  }
  frames <- Filter(nrow, frames)
  headings <- unique(unlist(lapply(frames, names)))
  if (length(frames) == 0) {
    return(data.frame())
  }
  do.call(rbind, c(make.row.names = FALSE, lapply(unname(frames), function(frame) {
    frame[setdiff(headings, names(frame))] <- NA
    frame[headings]
  })))
}

# A frame with constant columns in front.
labelled <- function(frame, labels) as_frame(c(lapply(labels, rep, nrow(frame)), frame))

# Quantities by year and age, with a column for each.
by_year_and_age <- function(tables, values) {
  year <- column(tables[[1]]$year)
  age <- column(tables[[1]]$age)
  cells <- lapply(tables, function(table) column(unlist(table[[values]], recursive = FALSE)))
  as_frame(c(list(year = rep(year, each = length(age)), age = rep(age, length(year))), cells))
}

# A named list of data frames. Printing shows the first `shown` of them.
result <- function(class, shown, ...) {
  structure(Filter(length, list(...)), shown = shown, class = c(class, "scomber_result"))
}

print.scomber_result <- function(x, ...) {
  shown <- intersect(attr(x, "shown"), names(x))
  for (name in shown) {
    cat("$", name, "\n", sep = "")
    print(x[[name]], digits = 4, row.names = FALSE, right = FALSE)
    cat("\n")
  }
  if (length(x) > length(shown)) cat("Also: ", toString(paste0("$", setdiff(names(x), shown))), "\n", sep = "")
  invisible(x)
}
