export default {i18n: {defaultLocale: 'zh'}}
