/* The cost of starting a process, by itself or with GMP, MPFR and FLINT. */
int main(void) {
    return 0;
}
