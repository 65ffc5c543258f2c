#include "grader/input/tex_commands.hpp"

#include <unordered_map>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/text_style.hpp"

namespace myhill {
namespace {

using Does = TexCommand::Does;
using Holds = TexEnvironment::Holds;

constexpr TexCommand tex_commands[] = {
    {"big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr bigm middle limits nolimits nonumber notag "
     "hline toprule midrule bottomrule noindent indent centering raggedright maketitle relax strut "
     "mathstrut qed qedhere square blacksquare Box hfill vfill protect allowbreak nobreak xspace",
     0, ""},
    {"label tag vspace hspace cline cmidrule phantom hphantom vphantom color cellcolor rowcolor "
     "usepackage documentclass usetikzlibrary graphicspath pagestyle thispagestyle title author "
     "date cite "
     "sout st cancel bcancel xcancel",
     1, ""},
    {"setlength addtolength extramarks rule", 2, ""},
    {"displaystyle textstyle scriptstyle tiny scriptsize footnotesize small normalsize large Large "
     "LARGE huge rm sf it em cal sc itshape sffamily rmfamily normalfont",
     0, "", Does::switch_style},
    {"bf bfseries", 0, "", Does::switch_style, TextStyle::bold},
    {"tt ttfamily", 0, "", Does::switch_style, TextStyle::code},
    {"mathrm mathit mathsf mathcal mathscr mathbb mathfrak mathtt operatorname ensuremath smash "
     "mathbin mathrel mathop mathord Sym sym substack shortstack makecell",
     1, "#1"},
    {"text textrm textsf textsc textnormal textup mbox hbox centerline intertext", 1, "#1",
     Does::show_words},
    {"texttt code", 1, "#1", Does::show_words, TextStyle::code},
    {"textit emph textsl", 1, "#1", Does::show_words, TextStyle::italic},
    {"textbf", 1, "#1", Does::show_words, TextStyle::bold},
    {"mathbf boldsymbol bm bold pmb", 1, "#1", Does::show, TextStyle::bold},
    {"underline uline", 1, "#1", Does::show, TextStyle::underlined},
    {"boxed fbox framebox", 1, "#1", Does::show, TextStyle::boxed},
    {"textsuperscript", 1, "^{#1}", Does::show, TextStyle::raised},
    {"textsubscript", 1, "_{#1}", Does::show, TextStyle::lowered},
    {"textcolor colorbox href scalebox raisebox parbox", 2, "#2"},
    {"multicolumn multirow resizebox", 3, "#3"},
    {"diagbox backslashbox", 2, "δ"},
    {"url ref eqref autoref cref", 1, "[link]"},
    {"newline linebreak tabularnewline cr atop", 0, "", Does::end_line},
    {"par newpage clearpage pagebreak medskip bigskip smallskip hrule hrulefill", 0, "",
     Does::end_paragraph},
    {"section subsection subsubsection paragraph subparagraph chapter", 1, "#1", Does::heading},
    {"caption footnote", 1, "#1", Does::comment},
    {"includegraphics includepdf includesvg input include", 1, "", Does::picture},
    {"frac dfrac tfrac", 2, "((#1)⁄(#2))"},
    {"sqrt", 1, "√(#1)"},
    {"abs", 1, "|#1|"},
    {"set Set setof", 1, "{#1}"},
    {"floor", 1, "⌊#1⌋"},
    {"ceil", 1, "⌈#1⌉"},
    {"pmod", 1, " (mod #1)"},
    {"hat widehat", 1, "#1\u0302"},
    {"tilde widetilde", 1, "#1\u0303"},
    {"dot", 1, "#1\u0307"},
    {"bar overline", 1, "‾{#1}"},
    {"underbrace overbrace", 1, " #1 "},
    {"xrightarrow xmapsto xlongrightarrow", 1, " -#1-> "},
    {"overset stackrel underset", 2, " -#1-> "},
    {"quad qquad", 0, "  "},
    {"enspace thinspace space", 0, " "},
    {"mod bmod", 0, " mod "},
    {"gcd", 0, "gcd"},
    {"min", 0, "min"},
    {"max", 0, "max"},
    {"log", 0, " log"},
    {"lbrace", 0, "{"},
    {"rbrace", 0, "}"},
    {"lbrack", 0, "["},
    {"rbrack", 0, "]"},
    {"langle", 0, "⟨"},
    {"rangle", 0, "⟩"},
    {"lfloor", 0, "⌊"},
    {"rfloor", 0, "⌋"},
    {"lceil", 0, "⌈"},
    {"rceil", 0, "⌉"},
    {"lt textless", 0, "<"},
    {"gt textgreater", 0, ">"},
    {"vline textbar", 0, "|"},
    {"textbackslash", 0, "∖"},
    {"textasteriskcentered", 0, "*"},
    {"textasciicircum", 0, "^"},
    {"colon", 0, ":"},
    {"coloneqq triangleq defeq", 0, "="},
    {"equiv", 0, "≡"},
    {"sim", 0, "~"},
    {"approx", 0, "≈"},
    {"xmark", 0, "✗"},
    {"pm", 0, "±"},
    {"prime", 0, "'"},
    {"ldots dots cdots dotsc", 0, "…"},
    {"bullet textbullet", 0, "•"},
    {"checkmark", 0, "✓"},
    {"therefore", 0, "∴"},
    {"because", 0, "∵"},
    {"leftarrow gets", 0, "←"},
    {"leftrightarrow", 0, "↔"},
    {"iff Leftrightarrow Longleftrightarrow", 0, "⇔"},
    {"rarr", 0, "→"},
    {"rArr", 0, "⇒"},
    {"bigcup", 0, "⋃"},
    {"uplus sqcup", 0, "⊎"},
    {"oplus", 0, "⊕"},
    {"ni", 0, "∋"},
    {"supseteq supset", 0, "⊇"},
    {"nsubseteq", 0, "⊈"},
    {"nexists", 0, "∄"},
    {"bot perp", 0, "⊥"},
    {"top", 0, "⊤"},
    {"wp", 0, "℘"},
    {"star", 0, "⋆"},
    {"infty", 0, "∞"},
    {"complement", 0, "C"},
    {"ell", 0, "l"},
    {"Pi", 0, "Π"},
    {"o", 0, "ø"},
    {"N", 0, "N"},
};

constexpr TexEnvironment tex_environments[] = {
    {"", Holds::text},
    {"minipage multicols subfigure adjustbox", Holds::text, 1},
    {"enumerate itemize description parts subparts questions compactenum compactitem", Holds::list},
    {"equation displaymath math align aligned gather gathered eqnarray split multline flalign",
     Holds::formulas},
    {"alignat alignedat", Holds::formulas, 1},
    {"cases dcases", Holds::cases},
    {"tabular array longtable", Holds::table, 1},
    {"tabularx", Holds::table, 2},
    {"matrix pmatrix bmatrix", Holds::table},
    {"verbatim Verbatim lstlisting alltt", Holds::typed_text},
    {"minted", Holds::typed_text, 1},
    {"tikzpicture tikzcd pspicture VCPicture picture", Holds::drawing},
};

}  // namespace

const TexCommand* find_tex_command(std::string_view name) {
  static const auto by_name = [] {
    std::unordered_map<std::string_view, const TexCommand*> all;
    for (const TexCommand& command : tex_commands) {
      for (const std::string_view each : split(command.names, ' ')) all[each] = &command;
    }
    return all;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? nullptr : found->second;
}

const TexEnvironment& find_tex_environment(std::string_view name) {
  for (const TexEnvironment& environment : tex_environments) {
    if (is_listed(name.substr(0, name.find('*')), environment.names)) return environment;
  }
  return tex_environments[0];
}

}  // namespace myhill
