stock_case <- function(extends = NULL, ...) {
  keys <- list(...)
  if (length(keys) > 0 && (is.null(names(keys)) || !all(nzchar(names(keys))))) {
    fail("Every key of a case needs a name, as in stock_case(model = \"sam\", stock = list(...)).")
  }
  keys <- as_json(keys, "case")
  if (!is.null(extends)) {
    base <- as_case(extends)
    keys <- if (is.character(base)) c(list(extends = base), keys) else merge_keys(base, keys)
  }
  structure(keys, class = "scomber_case")
}

print.scomber_case <- function(x, ...) {
  cat("A scomber case\n")
  utils::str(unclass(x), max.level = 2, no.list = TRUE, give.attr = FALSE)
  invisible(x)
}

example_case <- function(family = "sam") {
  here <- dirname(find_scomber())
  files <- Sys.glob(file.path(c(file.path(here, "data"), file.path(dirname(here), "examples")), "*", "case.toml"))
  families <- basename(dirname(files))
  if (!isTRUE(family %in% families)) {
    fail("There is no such example beside scomber. There are: ", toString(families), ".")
  }
  files[match(family, families)]
}

# What the server takes as `case`: a full path, or the keys.
as_case <- function(x) {
  if (inherits(x, "scomber_fit")) {
    x$case
  } else if (inherits(x, "scomber_case")) {
    unclass(x)
  } else if (is.character(x) && length(x) == 1 && !is.na(x)) {
    absolute(x)
  } else if (is.list(x) && !is.object(x) && !is.null(names(x))) {
    unclass(do.call(stock_case, x))
  } else {
    fail("A case is the path of a case file, a stock_case() or a fit, not a ", class(x)[1], ".")
  }
}

as_cases <- function(x) unname(lapply(if (is.object(x)) list(x) else x, as_case))

# The names that the caller gave, or else those of the files.
case_labels <- function(x) {
  labels <- vapply(as_cases(x), function(case) if (is.character(case)) basename(case) else "case", "")
  given <- if (is.object(x)) NULL else names(x)
  labels[nzchar(given)] <- given[nzchar(given)]
  make.unique(labels)
}

# As a file merges with the one that it extends: sections by key, fleets and indices by name, and tables not at all.
merge_keys <- function(base, changes) {
  is_section <- function(x) is.list(x) && !is.null(names(x)) && !"year" %in% names(x)
  for (key in names(changes)) {
    old <- base[[key]]
    new <- changes[[key]]
    if (key %in% c("fleet", "index") && is.list(old) && !is_section(old)) {
      by_name <- function(entries) stats::setNames(entries, vapply(entries, function(x) toString(x$name), ""))
      new <- unname(merge_keys(by_name(old), by_name(new)))
    } else if (is_section(old) && is_section(new)) {
      new <- merge_keys(old, new)
    }
    base[[key]] <- new
  }
  base
}

# R's own objects as the JSON of a case. `place` is the path of keys that leads to x.
as_json <- function(x, place) {
  if (is.data.frame(x) || is.matrix(x) || is_series(x, place)) {
    as_table(x, place)
  } else if (length(place) == 2 && place[2] %in% c("fleet", "index")) {
    as_sources(x, place)
  } else if (is.list(x) || is_record(x)) {
    x <- as.list(x)
    keys <- if (is.null(names(x))) seq_along(x) else names(x)
    x <- Map(function(value, key) as_json(value, c(place, key)), x, keys)
    if (is.null(names(x))) x else Filter(Negate(is.null), x)
  } else {
    as_values(x, place)
  }
}

is_numeral <- function(text) !is.na(suppressWarnings(as.numeric(text)))

# Such as c(start = 1, lower = 0), but not values named by their ages.
is_record <- function(x) !is.null(names(x)) && !any(is_numeral(sub("^(X|age.?)|\\+$", "", names(x))))

is_series <- function(x, place) {
  stats::is.ts(x) || (is.numeric(x) && !is.null(names(x)) && place[length(place)] %in% c("data", "yield"))
}

as_values <- function(x, place) {
  if (is.factor(x)) x <- as.character(x)
  if (is.numeric(x) && any(is.infinite(x))) {
    fail(toString(place), ": a value is infinite.\n  Give a number, or NA if it is missing.")
  }
  # The server does not follow setwd(), so a table's file is named in full.
  if (is.character(x) && length(x) == 1 && grepl("\\.(csv|tsv|txt|dat|xlsx)(#.*)?$", x, ignore.case = TRUE)) {
    x <- if (place[length(place)] %in% c("name", "title")) x else absolute(x)
  }
  unname(x)
}

# Fleets or indices: one, a list of them, or a list by name.
as_sources <- function(x, place) {
  if (is.character(x[["name"]])) x <- list(x)
  lapply(seq_along(x), function(i) {
    source <- x[[i]]
    if (!is.list(source) || is.data.frame(source)) {
      fail(toString(place), ": each entry is a list of keys.\n  Write list(survey = list(data = ...)).")
    }
    if (is.null(source[["name"]])) source$name <- names(x)[i]
    as_json(source, c(place, toString(source[["name"]])))
  })
}

# Columns by name, the first of them `year`.
as_table <- function(x, place) {
  years <- if (stats::is.ts(x)) stats::time(x) else if (is.null(dim(x))) names(x) else rownames(x)
  if (is.data.frame(x) && .row_names_info(x) < 0) years <- NULL
  columns <- if (is.null(dim(x))) list(value = as.vector(x)) else as.list(as.data.frame(x, optional = TRUE))
  # read.csv() and data.frame() turn the age 1 into X1.
  names(columns) <- sub("^X(?=[0-9])", "", sub("^Year$", "year", names(columns)), perl = TRUE)
  if (is.null(columns[["year"]])) {
    columns <- c(list(year = suppressWarnings(as.numeric(years))), columns)
  }
  if (length(columns$year) == 0 || anyNA(columns$year) || !all(nzchar(names(columns)))) {
    fail(
      toString(place), ": the table's years or columns have no names.",
      "\n  Give it a row a year, with a column `year` or the years as row names, and name its columns."
    )
  }
  Map(function(column, name) I(as_values(as.vector(column), c(place, name))), columns, names(columns))
}
