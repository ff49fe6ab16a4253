/* Whole problems, as people write them. */
#include "syntax/problem/problem.h"
#include "api/boundary.h"

struct rubi_problem {
    Expr parts[2]; /* the expression and the assumptions */
    const char **notes;
    bool is_principal;
};

static Manner manner_of(Ctx *cx, rubi_syntax syntax) {
    if (syntax != RUBI_DETECT && syntax != RUBI_PLAIN && syntax != RUBI_MATHEMATICA && syntax != RUBI_LATEX)
        ctx_fail(cx, FAULT_ARGUMENT, "only plain syntax, Mathematica's and LaTeX are read");
    return syntax == RUBI_DETECT  ? READ_GENEROUSLY
           : syntax == RUBI_PLAIN ? READ_PLAIN
           : syntax == RUBI_LATEX ? READ_LATEX
                                  : READ_MATHEMATICA;
}

static const rubi_problem *hand_out(Ctx *cx, Problem problem) {
    rubi_problem *lasting = ctx_alloc_in(cx, &cx->kept, sizeof *lasting);
    *lasting = (rubi_problem){{problem.e, problem.asked.assumed},
                              ctx_alloc_in(cx, &cx->kept, (problem.notes.count + 1) * sizeof(const char *)),
                              problem.asked.is_principal};
    for (size_t i = 0; i < problem.notes.count; i++) {
        const size_t size = strlen(problem.notes.at[i]) + 1;
        lasting->notes[i] = memcpy(ctx_alloc_in(cx, &cx->kept, size), problem.notes.at[i], size);
    }
    lasting->notes[problem.notes.count] = NULL;
    return api_leave(cx, lasting->parts, COUNT_OF(lasting->parts)) ? lasting : NULL;
}

const rubi_problem *rubi_read_problem(rubi_ctx *ctx, const char *text, size_t length, rubi_syntax syntax,
                                      const char *variable, const char *from, const char *to) {
    API_ENTER(ctx, NULL);
    api_require(ctx, text, "the text");
    return hand_out(ctx, read_problem(ctx, (Statement){text, length, manner_of(ctx, syntax), variable, from, to}));
}

const rubi_expr *rubi_problem_expr(const rubi_problem *problem) {
    return problem ? problem->parts[0] : NULL;
}

const rubi_expr *rubi_problem_assumptions(const rubi_problem *problem) {
    return problem ? problem->parts[1] : NULL;
}

bool rubi_problem_is_principal(const rubi_problem *problem) {
    return problem && problem->is_principal;
}

const char *const *rubi_problem_notes(const rubi_problem *problem) {
    return problem ? problem->notes : NULL;
}
