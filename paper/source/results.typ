#import "evidence.typ": *
#for name in featured.filter(n => n not in ("recipes-screening", "sparrow/dispatch")) { here(name) }
