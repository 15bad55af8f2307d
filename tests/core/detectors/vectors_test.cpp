#include "core/data/products.h"
#include "core/data/statistics.h"
#include "core/detectors/classic/forest_walk.h"
#include "tests/support/runner.h"

namespace lg {

class VectorsTest : public QObject
{
    Q_OBJECT

    template <typename T>
    static bool agrees(Rng& random)
    {
        const std::size_t rows = 1 + random() % 20;
        const std::size_t depth = 1 + random() % 40;
        const std::size_t columns = 1 + random() % 70;
        // Rows that overlap, as a convolution's windows do.
        const std::size_t stride = 1 + random() % depth;
        std::vector<T> left((rows - 1) * stride + depth);
        std::vector<T> right(depth * columns);
        for (std::vector<T>* values : {&left, &right})
            std::ranges::generate(*values, [&] { return std::normal_distribution<T>()(random); });
        std::vector<T> plain(rows * columns);
        for (std::size_t cell = 0; cell < plain.size(); ++cell) {
            for (std::size_t k = 0; k < depth; ++k) {
                // Rounded on its own, whatever the compiler might fuse.
                const volatile T term =
                    left[cell / columns * stride + k] * right[k * columns + cell % columns];
                plain[cell] += term;
            }
        }
        return std::ranges::all_of(availableVectors(), [&](Vectors vectors) {
            std::vector<T> product(plain.size(), T(-1));
            multiply({left.data(), rows, depth, stride}, {right.data(), depth, columns},
                     Grid<T>{product.data(), rows, columns}, vectors);
            return product == plain;
        });
    }

private Q_SLOTS:
    void everyWidthGivesThePlainSumToTheLastBit()
    {
        Rng random(1);
        for (int round = 0; round < 200; ++round) {
            QVERIFY(agrees<float>(random));
            QVERIFY(agrees<double>(random));
        }
    }

    void everyWidthWalksAForestAsOneTreeAtATimeDoes()
    {
        // A tree of one leaf, and one that splits on column 0 and then, to the left, on column 1.
        const std::vector columns{-1, 0, 1, -1, -1, -1};
        const std::vector<float> values{1000, 0.5, 2, 1, 10, 100};
        const std::vector rights{0, 5, 4, 0, 0, 0};
        std::vector<int> roots(45, 1);
        roots[7] = roots[44] = 0;
        for (const Vectors vectors : availableVectors()) {
            const auto sum = [&](std::array<float, 2> row) {
                return sumOfLeaves({roots, columns.data(), values.data(), rights.data()},
                                   row.data(), vectors);
            };
            QCOMPARE(sum({0.5, 2}), 2000 + 43 * 1.0);
            QCOMPARE(sum({0, 3}), 2000 + 43 * 10.0);
            QCOMPARE(sum({1, 0}), 2000 + 43 * 100.0);
        }
    }
};

LINEGAUGE_TEST(VectorsTest)

} // namespace lg

#include "vectors_test.moc"
