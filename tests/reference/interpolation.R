# gstat's inverse distance and indicator kriging.
weighted <- function(...) idw(z ~ 1, meuse, meuse.grid, debug.level = 0, ...)$var1.pred
save_table("meuse_interpolation", data.frame(
  square = weighted(idp = 2), nearest = weighted(idp = 1.5, nmax = 12), radius = weighted(idp = 3, maxdist = 250.5),
  indicator = krige(I(zinc > 500) ~ 1, meuse, meuse.grid, vgm(0.2, "Sph", 700, 0.05), debug.level = 0)$var1.pred
))
