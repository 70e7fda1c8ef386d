#pragma once

#include <QByteArray>
#include <QString>
#include <functional>
#include <optional>

namespace flowsmith::replay {

/// A trace withholds the bytes of a Millennium's line of text that may hold a secret, but gives the text
/// with the secrets masked. From that the exchange can be made again.
struct TextRequest
{
    QString meaning; ///< As a trace gives it.
    /// Puts an answer into the frames of the request's protocol.
    std::function<QByteArray(const QByteArray &)> frameAnswer;

    /// Empty for any other request.
    static std::optional<TextRequest> of(const QByteArray &request);
};

/// A withheld frame's meaning, without the remark that it is withheld. Empty unless that is a line of text.
QString withheldText(const QString &meaning);

/// The answer that withheldText() stands for, without the settings that are secret. Empty where all of it is.
QByteArray answerIn(const QString &text);

} // namespace flowsmith::replay
