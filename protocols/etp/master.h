#pragma once

#include "protocols/etp/text_link.h"

#include <QSet>

namespace flowsmith::etp {

struct Query
{
    QString command; ///< "PDIMV?", "PDIMV=?", "DLDRD=3"
    /// Of an answer that is no result code: 2 for "m3/h,12.5". 0 where it varies; such a query gets its own
    /// line.
    int fields = 1;
    qsizetype answerLength = 14; ///< A generous guess, to keep a line's answers within the protocol's limit.
    bool moves = false;          ///< A measured value or a clock.

    bool isText() const { return answerLength > Query().answerLength; }
};

/// The text of an answer, or why the converter gave none.
using Answer = Result<QString>;

/// ETP commands over any link. It puts the access code on every line, and matches answers to
/// commands, although a converter says nothing at all to one that it does not know.
class Master
{
public:
    explicit Master(Channel &channel)
        : m_channel(channel)
        , m_link(makeTextLink(channel))
    {}

    /// Comes first, and after a change of protocol or access code. Returns the answer to MODSV?.
    Result<Answer> greet();

    /// An answer for each query. Only a failing line fails the call.
    Result<QList<Answer>> ask(const QList<Query> &queries);
    Result<QString> askOne(const Query &query);
    /// Returns the answer, which for most is a result code of success.
    Result<QString> set(const QString &mnemonic, const QString &value, LineKind kind = LineKind::Write);
    /// For a query that acts, and so is sent only once.
    Result<QString> trigger(const QString &mnemonic);
    /// Needs no greeting before. The answers to the command, to the access code, and last to MODSV?.
    Result<QString> askWithGreeting(const QString &command);
    /// What comes in answer to CFLST? or CLIST?, result codes and all. See TextLink::list().
    Result<QString> list(const QString &mnemonic, const QStringList &movingNames = {});
    bool carriesListings() const { return m_link->carriesListings(); }
    /// The text of CFLST?. Unsupported where the protocol or the converter has none.
    Result<QString> listConfiguration();
    /// A user's own line.
    Result<QString> sendLine(const QString &line, LineKind kind);

    bool hasAccessCode() const { return !accessPrefix().isEmpty(); }
    void noteKnown(const QString &mnemonic) { m_known.insert(mnemonic); }
    void forgetNames() { m_known.clear(); }
    bool isKnown(const QString &mnemonic) const { return m_known.contains(mnemonic); }
    static Answer unknownName();
    static bool isUnknownName(const Answer &answer);

private:
    Result<QList<Answer>> askTogether(const QList<Query> &queries);
    Result<QList<Answer>> askInHalves(const QList<Query> &queries);
    std::optional<QList<Answer>> lineUp(const QList<Query> &queries, const QString &text) const;
    /// The answers to these commands alone. Empty where there are none.
    Result<std::optional<QString>> exchange(const QStringList &commands, LineKind kind,
                                            bool mayBeBlank = false, Split split = Split::Never);
    Result<QString> send(const QString &command, LineKind kind);
    Answer judge(const QString &text) const;
    /// As judge(), where not even a code of success will do.
    Answer judgeValue(const QString &text) const;
    QString accessPrefix() const;
    Error misfit(LineKind kind) const;

    Channel &m_channel;
    std::unique_ptr<TextLink> m_link;
    QString m_protocol = m_channel.connection().protocol;
    QString m_greeting;
    bool m_answersAccessCode = false;
    QSet<QString> m_known; ///< Mnemonics that this converter has answered.
};

} // namespace flowsmith::etp
