shortcodes:
  price: '**{{ args[0] }} {{ unit }}{{ absent }}**'
