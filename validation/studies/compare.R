#!/usr/bin/env Rscript
# Prints the figures of the studies that `run` has finished beside the published ones, as Markdown.
#   validation/studies/compare.R DIR
folder <- commandArgs(trailingOnly = TRUE)[1]
if (is.na(folder)) stop("Give the folder that validation/studies/run wrote", call. = FALSE)

# One of a study's tables, with models named M1, M2 and so on.
read_table <- function(study, table) {
  rows <- read.csv(file.path(folder, study, paste0(table, ".csv")))
  for (column in c("truth", "fitted")) rows[[column]] <- sub("^m0?([0-9]+).*", "M\\1", basename(rows[[column]]))
  rows
}

show <- function(title, ...) {
  rows <- data.frame(..., check.names = FALSE)
  line <- function(cells) cat("|", paste(cells, collapse = " | "), "|\n")
  cat("\n### ", title, "\n\n", sep = "")
  line(names(rows))
  line(rep("---", ncol(rows)))
  for (i in seq_len(nrow(rows))) line(vapply(rows[i, ], as.character, ""))
}

percent <- function(share) sprintf("%.1f", 100 * share)
span <- function(shares) paste(percent(range(shares, na.rm = TRUE)), collapse = " to ")
by_truth <- function(pairs, column) {
  as.vector(tapply(pairs[[column]], factor(pairs$truth, unique(pairs$truth)), paste, collapse = ", "))
}
own <- function(rows) rows[rows$truth == rows$fitted, ]
named <- function(rows, prefix) rows[startsWith(rows$parameter, prefix), ]

convergence <- function(study, published) {
  pairs <- read_table(study, "pairs")
  show(
    paste0(study, ": converged, %"),
    model = pairs$fitted, published = published, here = percent(pairs$converged / pairs$replicates),
    "at a bound" = percent(pairs$at_bound / pairs$replicates)
  )
}

kim_bootstrap <- function(study) {
  convergence(study, c(97, 95, 96, 92, 96, 86, 96, 96, 95, 95, 96, 95, 86, 80, 80))
  rows <- read_table(study, "parameters")
  published <- c(
    r0 = 93, a05 = 92, a95 = 95, "q[cpue]" = 92, "q_slope[cpue]" = 94, theta = 96, sigma_recruitment = 96,
    sigma_f = 94, sigma_selectivity = 95, sigma_yield = 92, "sigma_index[cpue]" = 94
  )
  m11 <- rows[rows$fitted == "M11", ]
  show(
    "Coverage in M11, %",
    parameter = m11$parameter, published = unname(published[m11$parameter]), here = percent(m11$coverage)
  )
  low <- rows$parameter == "a05" & rows$fitted %in% c("M13", "M14", "M15")
  selectivity <- named(rows, "sigma_selectivity")
  others <- rows[!rows$parameter %in% c("sigma_selectivity", "sigma_yield"), ]
  show(
    "Coverage and median bias in all models, %",
    figure = c(
      "coverage of a05 in M13-15", "other coverage", "bias of sigma_selectivity in M5, M15", "bias of sigma_yield",
      "other bias", "share of other biases within 5%"
    ),
    published = c("82, 80, 81", "87 to 98", "-9.9, -21.5", "5.3 to 14.3", "", "most"),
    here = c(
      toString(percent(rows$coverage[low])), span(rows$coverage[!low]),
      toString(percent(selectivity$median_bias[selectivity$fitted %in% c("M5", "M15")])),
      span(named(rows, "sigma_yield")$median_bias), span(others$median_bias),
      percent(mean(abs(others$median_bias) < 0.05))
    )
  )
}

kim_cross_test <- function(study, published) {
  pairs <- read_table(study, "pairs")
  show(
    paste0(study, ": wins of M10, M11, M12"),
    truth = unique(pairs$truth), published = published,
    "here, where all converged" = by_truth(pairs, "lowest_aic_all_converged"),
    "here, all data sets" = by_truth(pairs, "lowest_aic"), converged = by_truth(pairs, "converged")
  )
}

redfish_choices <- function(study, published) {
  pairs <- read_table(study, "pairs")
  show(
    paste0(study, ": AIC's choices, and fits of M1 to M6"),
    truth = unique(pairs$truth), published = published,
    "true model chosen here, %" = percent(own(pairs)$lowest_aic / own(pairs)$replicates),
    wins = by_truth(pairs, "lowest_aic"), converged = by_truth(pairs, "converged"),
    "at a bound" = by_truth(pairs, "at_bound")
  )
}

redfish_bias <- function(title, rows, published) {
  show(
    title,
    model = rows$fitted, parameter = rows$parameter, published = published, here = percent(rows$median_bias),
    "95% interval" = paste(percent(rows$bias_interval_lower), "to", percent(rows$bias_interval_upper))
  )
}

redfish_unconditional <- function(study) {
  redfish_choices(study, paste0(c(75.3, 96.3, 94.1, 70.3, 80.5, 79.5), "% true"))
  ssb <- own(read_table(study, "series"))
  ssb <- ssb[ssb$series == "ssb", ]
  show(
    "Median bias of SSB over the years, with the true model fitted, %",
    model = unique(ssb$fitted), published = "within 5", here = as.vector(tapply(ssb$median_bias, ssb$fitted, span))
  )
  rows <- own(read_table(study, "parameters"))
  mortality <- named(rows[rows$fitted %in% c("M5", "M6"), ], "natural_mortality")
  redfish_bias("Median bias of M, %", mortality, c(-4, -5))
  redfish_bias("Median bias of the process error in survival, %", named(rows, "sigma_survival"), "-14 to -16")
}

reports <- list(
  "kim-self-test" = function(study) convergence(study, c(89, 94, 79, 96, 96, 95, 90, 96, 86, 91, 95, 84, 51, 84, 67)),
  "kim-bootstrap" = kim_bootstrap,
  "kim-cross-test" = function(study) kim_cross_test(study, c("400, 50, 0", "0, 468, 0", "167, 186, 1")),
  "kim-cross-test-no-penalty" = function(study) kim_cross_test(study, c("402, 50, 1", "0, 466, 1", "16, 33, 306")),
  "miller-hyun-unconditional" = redfish_unconditional,
  "miller-hyun-conditional" = function(study) redfish_choices(study, rep(c("", "M5 every time"), each = 3)),
  "miller-hyun-reml" = function(study) {
    redfish_bias("The same by REML, %", named(read_table(study, "parameters"), "sigma_survival"), 0.9)
  }
)

finished <- names(reports)[file.exists(file.path(folder, names(reports), "pairs.csv"))]
if (length(finished) == 0) stop("No study has finished in ", folder, call. = FALSE)
for (study in finished) reports[[study]](study)

seconds <- function(study) {
  file <- file.path(folder, study, "seconds.txt")
  if (file.exists(file)) sum(scan(file, quiet = TRUE)) else NA
}
fits <- function(study) sum(read_table(study, "pairs")$replicates)
show("Time", study = finished, fits = unname(sapply(finished, fits)), seconds = unname(sapply(finished, seconds)))
for (study in setdiff(names(reports), finished)) message("Not finished: ", study)
