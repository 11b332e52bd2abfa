//! Packs a list of names into one small file that `shapedex-reader` reads in place.
