url: https://old.example
permalink: :category/:title/
new_post_name: :year-:month-:day-:title.md
category_map: {C++: cpp}
tag_dir: topic
skip_render: [raw/**]
