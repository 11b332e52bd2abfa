/* The nRF51822 of a BBC micro:bit. QEMU's mps2-an386 has memory at the same addresses. */
MEMORY {
  FLASH : ORIGIN = 0x00000000, LENGTH = 256K
  RAM   : ORIGIN = 0x20000000, LENGTH = 16K
}
