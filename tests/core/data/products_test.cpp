#include "core/data/products.h"
#include "core/data/statistics.h"
#include "tests/support/runner.h"

namespace lg {

class ProductsTest : public QObject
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
};

LINEGAUGE_TEST(ProductsTest)

} // namespace lg

#include "products_test.moc"
