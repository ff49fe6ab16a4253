// time_giac REPEATS SECONDS reads one call such as integrate(f, x) a line. For each it prints a line "timed", the least
// microseconds to parse, evaluate and print, and whether no integral is left. An alarm ends it when a call runs long.
#include <giac/config.h>
#include <giac/giac.h>

#include <chrono>
#include <unistd.h>

static std::string answer_to(const std::string &call, giac::context *context) {
    try {
        return giac::eval(giac::gen(call, context), 1, context).print(context);
    } catch (const std::exception &) {
        return "undef";
    }
}

static bool is_solution(const std::string &answer) {
    for (const char *sign : {"integrate", "undef", "rror"})
        if (answer.find(sign) != std::string::npos)
            return false;
    return true;
}

int main(int argc, char **argv) {
    if (argc != 3)
        return 2;
    using Clock = std::chrono::steady_clock;
    giac::context context;
    answer_to("integrate(1/(2 + t^2), t)", &context); // its first call loads tables
    std::string call, answer;
    while (std::getline(std::cin, call)) {
        std::chrono::duration<double, std::micro> least(1e300);
        for (int repeat = std::atoi(argv[1]); repeat > 0; repeat--) {
            alarm(static_cast<unsigned>(std::atoi(argv[2])));
            const Clock::time_point start = Clock::now();
            answer = answer_to(call, &context);
            least = std::min<decltype(least)>(least, Clock::now() - start);
        }
        std::cout << "\ntimed " << least.count() << ' ' << is_solution(answer) << std::endl;
    }
}
