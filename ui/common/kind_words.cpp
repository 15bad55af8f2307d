#include "ui/common/kind_words.h"

#include "core/data/error.h"

namespace lg {

KindWords kindWords(DataKind kind)
{
    if (kind == DataKind::History)
        return {Tr::tr("Latest samples"),
                Tr::tr("Watched"),
                Tr::tr("Trained on the model's periods and judged on the rest. Mean ± standard "
                       "deviation."),
                1,
                Tr::tr("Training has learnt how each signal behaves while its sensor works. Time "
                       "that fails a check is a blind event. Relax a check only if the signal is "
                       "right to behave so."),
                Tr::tr("Blind events")};
    return {
        Tr::tr("Latest units"),
        Tr::tr("Usable"),
        Tr::tr("Trained on 70% of the units and judged on the rest. Mean ± standard deviation."),
        3,
        Tr::tr("Training has learnt what a usable test is. One that fails a check never passes, "
               "and nothing is learnt from it. Relax a check only if good tests are held back."),
        Tr::tr("Tests that fail it")};
}

} // namespace lg
