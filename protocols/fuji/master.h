#pragma once

#include "protocols/fuji/codec.h"
#include "protocols/link/line.h"

namespace flowsmith::fuji {

/// A FUJI reply has no length and no address, and many commands have no specified answer. So every
/// request ends in PDID: the meter's checksummed address closes the reply and names its sender.
class Master
{
public:
    Master(Channel &channel, Duration replyTime)
        : m_channel(channel)
        , m_replyTime(replyTime)
    {}

    struct Reply
    {
        QList<ReplyLine> lines; ///< Without the closing address.
        int address = 0;
    };

    /// The checksummed answer to each query, in as few requests as the line length allows. A query
    /// that the meter ignores is left out.
    Result<QMap<QString, QString>> query(const QStringList &queries);
    /// One request. It is repeated only if all its commands only read.
    Result<Reply> exchange(const QStringList &commands, Split split = Split::Never);
    /// For a command that nothing may follow on its line.
    Result<> sendAlone(const QString &command);

    /// For `raw`: commands joined by "&".
    Result<QString> exchangeTyped(const QString &typed);
    static Result<bool> typedOnlyReads(const QString &typed);

private:
    Result<Request> request(const QStringList &commands) const;
    Result<> queryTogether(QStringList queries, QMap<QString, QString> &answers);

    Channel &m_channel;
    Duration m_replyTime;
};

} // namespace flowsmith::fuji
