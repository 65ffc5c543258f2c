// Equations as a line of text. A construct that has no such form becomes the mark for what was not
// read. Names have no namespace prefix.
#pragma once

#include <string>

#include "grader/input/xml.hpp"

namespace myhill {

std::string office_math_text(const XmlElement& equation);
std::string mathml_text(const XmlElement& equation);

// For the properties of a run in Word, or a font in Excel.
bool is_on(const XmlElement& setting);
bool strikes_out(const XmlElement& properties);

}  // namespace myhill
