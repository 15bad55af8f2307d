#include "core/detectors/classic/outlier_method.h"
#include "tests/support/runner.h"
#include "tests/support/scratch.h"

#include <QProcess>

namespace lg {

/// The classical methods must rank rows as scikit-learn's do.
class BaselinesTest : public QObject
{
    Q_OBJECT

    static QByteArray textOf(const Matrix& rows)
    {
        QByteArray text;
        for (const auto& row : rows.rowwise()) {
            for (const float value : row)
                text += QByteArray::number(value, 'g', 9) + ' ';
            text += '\n';
        }
        return text;
    }

    static double rankCorrelation(const Column& a, const Column& b)
    {
        Column differences(a.size());
        const Rows first = descendingOrder(a);
        const Rows second = descendingOrder(b);
        for (std::size_t rank = 0; rank < a.size(); ++rank) {
            differences[first[rank]] += double(rank);
            differences[second[rank]] -= double(rank);
        }
        return 1 - 6 * mean(columnOf(differences, square)) / (square(double(a.size())) - 1);
    }

private Q_SLOTS:
    void rankAsScikitLearnDoes()
    {
        Rng random(1);
        std::normal_distribution<float> noise;
        const auto drawn = [&](int rows, int columns) {
            return Matrix(Matrix::NullaryExpr(rows, columns, [&] { return noise(random); }));
        };
        const Matrix mixing = drawn(3, 8);
        const Matrix training = drawn(400, 3) * mixing + 0.3F * drawn(400, 8);
        const Matrix tested = 1.3F * drawn(200, 3) * mixing + 0.6F * drawn(200, 8);
        const Scratch scratch;
        QProcess python;
        python.start("/usr/bin/python3",
                     {"-c", R"(
import sys, numpy
from sklearn import decomposition, ensemble, neighbors, svm
x, z = map(numpy.loadtxt, sys.argv[1:])
pca = decomposition.PCA(0.9).fit(x)
print(*((z - pca.inverse_transform(pca.transform(z))) ** 2).sum(1))
for model in (svm.OneClassSVM(), neighbors.LocalOutlierFactor(novelty=True),
              ensemble.IsolationForest(n_estimators=500, random_state=0)):
    print(*-model.fit(x).score_samples(z))
)",
                      scratch.write("x", textOf(training)), scratch.write("z", textOf(tested))});
        QVERIFY2(python.waitForFinished(120'000) && python.exitCode() == 0,
                 python.readAllStandardError());

        // The forests are random, so they can only agree closely.
        const std::array<std::pair<Method, double>, 4> methods{
            {{makePca(0.9), 0.9999},
             {makeOneClassSvm(0.5), 0.9999},
             {makeLocalOutlierFactor(20), 0.9999},
             {makeIsolationForest(500), 0.98}}};
        for (const auto& [method, least] : methods) {
            method->fit(training, 1, {});
            const Column theirs = columnOf(python.readLine().split(' '),
                                           [](const QByteArray& n) { return n.toDouble(); });
            QCOMPARE(theirs.size(), 200U);
            VERIFY_NEAR(rankCorrelation(method->score(tested), theirs), 1, 1 - least);
        }
    }
};

LINEGAUGE_TEST(BaselinesTest)

} // namespace lg

#include "baselines_test.moc"
