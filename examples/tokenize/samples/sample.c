/* The greatest common divisor, by Euclid's method. */
static unsigned gcd(unsigned a, unsigned b) {
    while (b != 0u) {
        unsigned rest = a % b;
        a = b, b = rest;
    }
    return a;
}
