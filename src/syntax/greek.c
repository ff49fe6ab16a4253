#include "syntax/greek.h"

#include "core/context.h"

#include <string.h>

static const struct {
    uint32_t code_point;
    const char *name;
} letters[] = {
    {0x3b1, "alpha"}, {0x3b2, "beta"},  {0x3b3, "gamma"},   {0x3b4, "delta"},   {0x3b5, "epsilon"}, {0x3b6, "zeta"},
    {0x3b7, "eta"},   {0x3b8, "theta"}, {0x3b9, "iota"},    {0x3ba, "kappa"},   {0x3bb, "lambda"},  {0x3bc, "mu"},
    {0x3bd, "nu"},    {0x3be, "xi"},    {0x3c0, "pi"},      {0x3c1, "rho"},     {0x3c3, "sigma"},   {0x3c4, "tau"},
    {0x3c6, "phi"},   {0x3c7, "chi"},   {0x3c5, "upsilon"}, {0x3c8, "psi"},     {0x3c9, "omega"},   {0x393, "Gamma"},
    {0x394, "Delta"}, {0x398, "Theta"}, {0x39b, "Lambda"},  {0x39e, "Xi"},      {0x3a3, "Sigma"},   {0x3a6, "Phi"},
    {0x3a8, "Psi"},   {0x3a9, "Omega"}, {0x3d5, "phi"},     {0x3f5, "epsilon"}, {0x3d1, "theta"},   {0xb5, "mu"},
};

const char *greek_name(uint32_t code_point) {
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        if (letters[i].code_point == code_point)
            return letters[i].name;
    return NULL;
}

uint32_t greek_code_point(const char *name, size_t length) {
    for (size_t i = 0; length > 1 && i < COUNT_OF(letters); i++)
        if (strncmp(letters[i].name, name, length) == 0 && letters[i].name[length] == '\0')
            return letters[i].code_point;
    return 0;
}
