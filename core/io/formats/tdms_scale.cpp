#include "core/io/formats/tdms_scale.h"

#include "core/io/formats/tdms_limits.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>

namespace lg {
namespace {

double tdmsScaleCount(const TdmsObject& object)
{
    if (const double stated = object.number("NI_Number_Of_Scales"); stated >= 0)
        return stated;
    constexpr std::string_view prefix = "NI_Scale[";
    double count = 0;
    for (auto entry = object.properties.lower_bound(prefix);
         entry != object.properties.end() && entry->first.starts_with(prefix); ++entry) {
        const char* const digits = entry->first.c_str() + prefix.size();
        count = std::max(count, double(std::strtoul(digits, nullptr, 10)) + 1);
    }
    return count;
}

bool tdmsIsScaled(const TdmsObject& object)
{
    return object.text("NI_Scaling_Status").compare("scaled", Qt::CaseInsensitive) == 0;
}

Error tdmsBadScale(const QString& where, const QString& fault)
{
    return Error(
        Tr::tr("%1: %2. Save the file with scaled values, or export it as CSV.").arg(where, fault));
}

/// The properties of one scale, which all start with `prefix`.
struct TdmsScaleProperties
{
    const TdmsObject& owner;
    const QString& where;
    std::string prefix;

    double number(const std::string& name) const
    {
        const double value = owner.number(prefix + name);
        if (!std::isfinite(value))
            throw tdmsBadScale(where, Tr::tr("the scale has no number for %1")
                                          .arg(QString::fromStdString(prefix + name)));
        return value;
    }

    std::vector<double> list(const std::string& name, qint64 limit) const
    {
        const auto element = [&](std::size_t i) { return name + '[' + std::to_string(i) + ']'; };
        const double size = owner.number(prefix + name + "_Size");
        const auto goesOn = [&](std::size_t i) {
            return i == 0 || (std::isnan(size) ? owner.properties.contains(prefix + element(i))
                                               : double(i) < size);
        };
        std::vector<double> values;
        while (goesOn(values.size())) {
            if (size > double(limit) || qint64(values.size()) == limit)
                throw tdmsBadScale(
                    where, Tr::tr("the scale has more numbers than the limit of %1").arg(limit));
            values.push_back(number(element(values.size())));
        }
        return values;
    }
};

} // namespace

TdmsScale::TdmsScale(const TdmsObject& owner, const QString& where)
{
    if (tdmsIsScaled(owner))
        return;
    // The last scale gives the result. Each names the one before it, or else takes stored values.
    constexpr double storedValues = 0xffffffff;
    double index = tdmsScaleCount(owner) - 1;
    for (qint64 links = 0; index >= 0 && index != storedValues; ++links) {
        if (links == limits::tdmsChainedScales || index > storedValues)
            throw tdmsBadScale(where, Tr::tr("the scales form a loop, or a longer chain than the "
                                             "limit of %1")
                                          .arg(limits::tdmsChainedScales));
        const std::string prefix = "NI_Scale[" + std::to_string(quint32(index)) + "]_";
        const QString type = owner.text(prefix + "Scale_Type");
        if (type.isEmpty()) {
            m_scaler = quint32(index);
            break;
        }
        const TdmsScaleProperties scale{owner, where, prefix + type.toStdString() + '_'};
        if (type == "Linear") {
            m_steps.push_back({{scale.number("Y_Intercept"), scale.number("Slope")}});
        } else if (type == "Polynomial") {
            m_steps.push_back({scale.list("Coefficients", limits::tdmsCoefficients)});
        } else if (type == "Table") {
            Step table{.inputs = scale.list("Pre_Scaled_Values", limits::tdmsTablePoints),
                       .outputs = scale.list("Scaled_Values", limits::tdmsTablePoints)};
            if (table.inputs.front() > table.inputs.back()) {
                std::ranges::reverse(table.inputs);
                std::ranges::reverse(table.outputs);
            }
            if (table.inputs.size() != table.outputs.size() ||
                std::ranges::adjacent_find(table.inputs, std::greater_equal()) !=
                    table.inputs.end())
                throw tdmsBadScale(where, Tr::tr("the scale's table is uneven or out of order"));
            m_steps.push_back(std::move(table));
        } else {
            throw tdmsBadScale(where,
                               Tr::tr("a scale of the type \"%1\" cannot be worked out").arg(type));
        }
        index = owner.number(scale.prefix + "Input_Source");
    }
    std::ranges::reverse(m_steps);
}

bool TdmsScale::isStatedBy(const TdmsObject& object)
{
    return tdmsIsScaled(object) || tdmsScaleCount(object) > 0;
}

double TdmsScale::operator()(double stored) const
{
    for (const Step& step : m_steps)
        stored = step(stored);
    return stored;
}

double TdmsScale::Step::operator()(double x) const
{
    if (inputs.empty()) {
        double sum = 0;
        for (std::size_t i = coefficients.size(); i-- > 0;)
            sum = sum * x + coefficients[i];
        return sum;
    }
    if (std::isnan(x))
        return x;
    // Beyond its ends a table keeps their values, as DAQmx does.
    const std::size_t above = std::ranges::upper_bound(inputs, x) - inputs.begin();
    if (above == 0 || above == inputs.size())
        return above == 0 ? outputs.front() : outputs.back();
    return std::lerp(outputs[above - 1], outputs[above],
                     (x - inputs[above - 1]) / (inputs[above] - inputs[above - 1]));
}

} // namespace lg
