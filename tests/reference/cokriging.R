# gstat's ordinary cokriging of lead at every third site, with zinc at all of them.
meuse$lead10 <- log10(meuse$lead)
sparse <- meuse[seq(1, 155, 3), ]
joint <- function() {
  g <- gstat(NULL, "lead", lead10 ~ 1, sparse, model = vgm(0.09, "Sph", 950, 0.012))
  g <- gstat(g, "zinc", z ~ 1, meuse, model = vgm(0.115, "Sph", 950, 0.01))
  gstat(g, c("lead", "zinc"), model = vgm(0.095, "Sph", 950, 0.008))
}
primary <- function(places) {
  result <- predict(joint(), places, debug.level = 0)
  data.frame(pred = result$lead.pred, sd = sqrt(pmax(result$lead.var, 0)))
}
save_table("meuse_cokriging", primary(meuse.grid))
save_table("meuse_cokriging_at_samples", primary(meuse))
