# One `scomber serve` for the session, started when it is first needed.
server <- new.env()
server$starts <- 0L

scomber_call <- function(method, ...) {
  params <- list(...)
  if (!is.null(params[["case"]])) params$case <- as_case(params[["case"]])
  if (!is.null(params[["cases"]])) params$cases <- as_cases(params[["cases"]])
  simplify(request(method, params))
}

scomber_stop <- function() {
  if (is_running()) {
    server$process$kill_tree()
    server$process$wait()
  }
  server$process <- NULL
  invisible()
}

.onUnload <- function(libpath) scomber_stop() # nolint: object_name_linter.

find_scomber <- function() {
  given <- getOption("scomber.path", Sys.getenv("SCOMBER"))
  found <- if (nzchar(given)) path.expand(given) else Sys.which("scomber")[[1]]
  if (!utils::file_test("-f", found)) {
    fail(
      if (nzchar(given)) paste0("There is no scomber program at ", given, ".") else "scomber is not on the PATH.",
      "\nUnpack scomber-VERSION.tar.gz or .zip (`mvn package` in a clone makes them), install Java 17 or newer,",
      "\nand set options(scomber.path = \"FOLDER/bin/scomber\") or the environment variable SCOMBER."
    )
  }
  normalizePath(found, winslash = "/")
}

# A forked child, as of mclapply, must not talk to its parent's server.
is_running <- function() {
  !is.null(server$process) && server$owner == Sys.getpid() && server$process$is_alive()
}

start_server <- function() {
  command <- c(find_scomber(), "serve")
  if (.Platform$OS.type == "windows") {
    command <- c("cmd.exe", "/c", "call", sub("(\\.cmd)?$", ".cmd", command[1]), "serve")
  }
  # Collecting an inherited process would end the parent's server.
  if (!identical(server$owner, Sys.getpid())) server$inherited <- c(server$inherited, server$process)
  server$process <- processx::process$new(
    command[1], command[-1],
    stdin = "|", stdout = "|", stderr = "|", encoding = "UTF-8", cleanup_tree = TRUE, windows_hide_window = TRUE
  )
  server$owner <- Sys.getpid()
  server$starts <- server$starts + 1L
}

# Names the running server, whose handles die with it.
server_identity <- function() if (is_running()) c(server$owner, server$process$get_pid(), server$starts)

# The result, as nested lists. Warnings are raised once the answer is in, so that a handler cannot leave it unread.
request <- function(method, params) {
  params <- c(Filter(Negate(is.null), params), warnings = TRUE, progress = getOption("scomber.progress", interactive()))
  line <- jsonlite::toJSON(
    list(jsonrpc = "2.0", id = 1L, method = method, params = params),
    auto_unbox = TRUE, digits = I(17), null = "null", na = "null"
  )
  answer <- exchange(line)
  for (text in answer$warnings) {
    warning(warningCondition(text, class = "scomber_warning"))
  }
  if (!is.null(answer$error)) {
    bad_input <- answer$error$code == -32602
    fail(answer$error$message, class = if (bad_input) "scomber_input_error", faults = rows(answer$error$data$faults))
  }
  answer$result
}

# Whatever ends this early, such as an interrupt, ends the server too. The next request starts another.
exchange <- function(line) {
  answer <- NULL
  on.exit(if (is.null(answer)) scomber_stop())
  if (!is_running()) start_server()
  send(server$process, line)
  answer <- receive(server$process)
  answer
}

send <- function(process, line) {
  unsent <- charToRaw(paste0(enc2utf8(line), "\n"))
  while (length(unsent) > 0) {
    # If the server has ended, reading says why.
    unsent <- tryCatch(process$write_input(unsent), error = function(e) raw())
    if (length(unsent) > 0) Sys.sleep(0.002)
  }
}

receive <- function(process) {
  pending <- character()
  warnings <- character()
  notes <- character()
  repeat {
    ready <- process$poll_io(200)
    if (ready[["error"]] == "ready") notes <- c(notes, relay(process$read_error_lines()))
    text <- process$read_output()
    if (!nzchar(text) && !process$is_incomplete_output()) {
      fail("scomber ended without an answer.\n", paste(c(notes, process$read_all_error_lines()), collapse = "\n"))
    }
    pending <- c(pending, text)
    if (!grepl("\n", text, fixed = TRUE)) next
    # The space keeps what follows the last line end, even if that is nothing.
    lines <- strsplit(paste(c(pending, " "), collapse = ""), "\n", fixed = TRUE)[[1]]
    pending <- sub(" $", "", lines[length(lines)])
    for (message in lapply(lines[-length(lines)], jsonlite::parse_json)) {
      if (is.null(message$method)) {
        return(c(message, list(warnings = warnings)))
      }
      warnings <- c(warnings, hear(message))
    }
  }
}

# Shows the launcher's news, such as that it is building, and gives back the other lines.
relay <- function(lines) {
  news <- startsWith(lines, "scomber: ")
  for (line in lines[news]) message(line)
  lines[!news]
}

# Shows a notice of progress, or gives the text of a warning.
hear <- function(notice) {
  news <- notice$params
  if (notice$method == "warning") {
    return(news$message)
  }
  message(sprintf("\r%.0f of %.0f %s   ", news$done, news$total, news$task), appendLF = news$done == news$total)
  character()
}

fail <- function(..., class = NULL, faults = NULL) {
  stop(errorCondition(paste0(...), faults = faults, class = c(class, "scomber_error")))
}

# The server does not follow setwd().
absolute <- function(path) {
  path <- path.expand(path)
  path <- ifelse(path == ".", getwd(), ifelse(grepl("^([/\\\\]|[A-Za-z]:)", path), path, file.path(getwd(), path)))
  # Under the C locale R does not know that a name is UTF-8.
  Encoding(path)[Encoding(path) == "unknown" & validUTF8(path)] <- "UTF-8"
  path
}
