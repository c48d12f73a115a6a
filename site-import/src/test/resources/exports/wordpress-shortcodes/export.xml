<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"
     xmlns:content="http://purl.org/rss/1.0/modules/content/"
     xmlns:excerpt="http://wordpress.org/export/1.2/excerpt/">
  <channel>
    <title>Old &amp;amp; new</title>
    <link>https://wp.example</link>
    <language>en-GB</language>
    <wp:wxr_version>1.2</wp:wxr_version>
    <wp:author><wp:author_email>me@wp.example</wp:author_email></wp:author>
    <item>
      <title>Shortcodes</title>
      <link>https://wp.example/2020/01/shortcodes/</link>
      <guid>https://wp.example/?p=7</guid>
      <wp:post_id>7</wp:post_id>
      <wp:post_name>shortcodes</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <content:encoded><![CDATA[[gallery]

[gallery ids="98, 99"]

https://www.youtube.com/watch?v=abc123

[vimeo 4567]

[embed]https://example.com/talk[/embed]

[audio src="https://example.com/song.mp3"]

The area is [latex]r^2[/latex], she said [sic].

[box]Text in a plugin's box.[/box]

[contact-form id="1"]]]></content:encoded>
    </item>

    <item>
      <title>Cat</title>
      <link>https://wp.example/2020/01/cat/</link>
      <guid>https://wp.example/?p=9</guid>
      <wp:post_id>9</wp:post_id>
      <wp:post_name>cat</wp:post_name>
      <wp:post_type>attachment</wp:post_type>
      <wp:status>inherit</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <wp:post_parent>7</wp:post_parent>
      <wp:attachment_url>https://wp.example/wp-content/uploads/2020/01/cat.svg</wp:attachment_url>
      <excerpt:encoded>Our cat</excerpt:encoded>
      <wp:postmeta><wp:meta_key>_wp_attachment_image_alt</wp:meta_key><wp:meta_value>A grey cat</wp:meta_value></wp:postmeta>
    </item>
  </channel>
</rss>
