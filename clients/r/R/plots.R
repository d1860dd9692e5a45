titles <- c(ssb = "Spawning biomass", recruitment = "Recruitment", f = "Fishing mortality", biomass = "Biomass")

plot.scomber_fit <- function(x, series = c("ssb", "recruitment", "f", "biomass"), ...) {
  panels(x$series, series, function(one, title) draw_estimates(one, title, ...))
  invisible(x)
}

plot.scomber_retro <- function(x, series = c("ssb", "recruitment", "f", "biomass"), ...) {
  panels(x$full, series, function(one, title) {
    name <- one$series[1]
    peeled <- x$series[x$series$series == name, ]
    rho <- x$mohn_rho$rho[x$mohn_rho$series == name]
    draw_estimates(one, paste0(title, sprintf(" (rho %.2f)", rho)), peeled$estimate, ...)
    peels <- split(peeled, peeled$last_year)
    colours <- grDevices::hcl.colors(length(peels), "Dark 3")
    for (i in seq_along(peels)) graphics::lines(peels[[i]]$year, peels[[i]]$estimate, col = colours[i])
  })
  invisible(x)
}

plot.scomber_projection <- function(x, series = c("ssb", "recruitment", "f", "yield"), ...) {
  panels(x$series, series, function(one, title) draw_band(one$year, one$median, one$lower, one$upper, title, ...))
  invisible(x)
}

panels <- function(frame, series, draw) {
  unknown <- setdiff(series, frame$series)
  if (length(unknown) > 0) {
    fail("There is no series ", toString(unknown), ". There are: ", toString(unique(frame$series)), ".")
  }
  if (length(series) > 1) {
    before <- graphics::par(mfrow = grDevices::n2mfrow(length(series)), mar = c(3, 3, 2.5, 1))
    on.exit(graphics::par(before))
  }
  for (name in series) {
    draw(frame[frame$series == name, ], if (name %in% names(titles)) titles[[name]] else as_title(name))
  }
}

as_title <- function(name) paste0(toupper(substring(name, 1, 1)), chartr("_", " ", substring(name, 2)))

# The band is the 95% interval: of a bootstrap if there was one, or else lognormal.
draw_estimates <- function(one, title, others = NULL, ...) {
  spread <- exp(stats::qnorm(0.975) * one$se / one$estimate)
  lower <- if (is.null(one[["lower"]])) one$estimate / spread else one$lower
  upper <- if (is.null(one[["upper"]])) one$estimate * spread else one$upper
  draw_band(one$year, one$estimate, lower, upper, title, others, ...)
}

draw_band <- function(year, middle, lower, upper, title, others = NULL, ...) {
  frame <- list(x = year, y = middle, type = "n", xlab = "", ylab = "", main = title, bty = "l")
  frame$ylim <- range(0, middle, upper, others, finite = TRUE)
  do.call(graphics::plot, utils::modifyList(frame, list(...)))
  known <- is.finite(lower) & is.finite(upper)
  graphics::polygon(c(year[known], rev(year[known])), c(lower[known], rev(upper[known])), col = "grey88", border = NA)
  graphics::lines(year, middle, lwd = 2)
}
