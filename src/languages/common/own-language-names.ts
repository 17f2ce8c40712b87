/**
 * Written by `npm run languages`: the words by which languages name themselves, in lower case.
 * The data is that of CLDR 48.0: © Unicode, Inc., under the Unicode License v3 (https://www.unicode.org/license.txt).
 */
export const OWN_LANGUAGE_NAMES = `afrikaans akan አማርኛ العربية অসমীয়া azərbaycan башҡорт беларуская български bamanakan বাংলা
བོད སྐད brezhoneg bosanski català нохчийн čeština чӑваш чӗлхи cymraeg dansk deutsch རྫོང ཁ
eʋegbe ελληνικά english esperanto español eesti euskara فارسی pulaar suomi føroyskt français
frysk gaeilge gàidhlig galego ગુજરાતી gaelg hausa עברית हिन्दी hrvatski magyar հայերեն interlingua
indonesia interlingue igbo ꆈꌠꉙ íslenska italiano 日本語 ייִדיש jawa ქართული gikuyu қазақ тілі
kalaallisut ខ្មែរ ಕನ್ನಡ 한국어 کٲشُر kurdî kurmancî kernewek кыргызча lëtzebuergesch luganda lingála
ລາວ lietuvių tshiluba latviešu malagasy māori македонски മലയാളം монгол română मराठी melayu
malti မြန်မာ norsk bokmål isindebele नेपाली nederlands nynorsk occitan oromoo ଓଡ଼ିଆ ирон ਪੰਜਾਬੀ
polski پښتو português runasimi rumantsch ikirundi русский ikinyarwanda संस्कृत भाषा sardu سنڌي
davvisámegiella sängö srpski latinica සිංහල slovenčina slovenščina chishona soomaali shqip
српски sesotho basa sunda svenska kiswahili தமிழ் తెలుగు тоҷикӣ ไทย ትግርኛ türkmen dili filipino
setswana lea fakatonga türkçe татар ئۇيغۇرچە українська اردو o zbek tiếng việt wolof isixhosa
èdè yorùbá vahcuengh 中文 isizulu asturianu taqbaylit کوردیی ناوەندی 粵語`;
