# Kriging and splines of samples that each have a measurement error of their own.
local({
  se <- 0.02 + 0.15 * (seq_len(nrow(meuse)) %% 7) / 6
  cells <- meuse.grid[seq(1, nrow(meuse.grid), 10), ]
  model <- vgm(0.11, "Sph", 900, 0.01)
  weighted <- function(formula, ...) {
    as.data.frame(krige(formula, meuse, cells, model, weights = 1 / se^2, debug.level = 0, ...))[3:4]
  }
  spline <- fields::Tps(coordinates(meuse), meuse$z, weights = 1 / se^2, lambda = 2e5, scale.type = "unscaled")
  table <- cbind(coordinates(cells), cells$dist, weighted(z ~ 1), weighted(z ~ 1, nmax = 20), weighted(z ~ sqrt(dist)),
                 predict(spline, coordinates(cells)))
  names(table) <- c("x", "y", "dist", outer(c("_pred", "_var"), c("all", "nearest", "drift"), function(a, b) paste0(b, a)), "spline")
  save_table("meuse_errors_grid", table)
  save_table("meuse_errors", data.frame(se = se))
})
