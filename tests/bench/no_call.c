/* The cost of starting a process with GMP, MPFR and FLINT. */
int main(void) {
    return 0;
}
