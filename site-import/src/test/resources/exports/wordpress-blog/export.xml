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
      <title>Cats</title>
      <link>https://wp.example/2020/01/cats/</link>
      <guid>https://wp.example/?p=7</guid>
      <wp:post_id>7</wp:post_id>
      <wp:post_name>cats</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <category domain="post_tag" nicename="neko">猫</category>
      <category domain="category" nicename="uncategorized">Uncategorized</category>
      <wp:postmeta><wp:meta_key>_thumbnail_id</wp:meta_key><wp:meta_value>9</wp:meta_value></wp:postmeta>
      <wp:postmeta><wp:meta_key>_wp_old_slug</wp:meta_key><wp:meta_value>kittens</wp:meta_value></wp:postmeta>
      <wp:postmeta><wp:meta_key>_wp_old_slug</wp:meta_key><wp:meta_value>pets</wp:meta_value></wp:postmeta>
      <excerpt:encoded>About our cats.</excerpt:encoded>
      <wp:comment><wp:comment_author_email>reader@wp.example</wp:comment_author_email></wp:comment>
      <content:encoded><![CDATA[One
line

[caption id="a"]<img src="https://wp.example/wp-content/uploads/2020/01/cat-300x200.svg" alt="Cat" /> A cat[/caption]

[code language="go"]
a &lt; b

c
[/code]

<a href="https://wp.example/2020/01/dogs/">Dogs</a> and <a href="https://wp.example/2020/01/cat/">the full picture</a>.

<img src="https://wp.example/wp-content/uploads/2020/01/lost.png" alt="Lost">]]></content:encoded>
    </item>

    <item>
      <title>Dogs</title>
      <link>https://wp.example/2020/01/dogs/</link>
      <guid>https://wp.example/?p=8</guid>
      <wp:post_id>8</wp:post_id>
      <wp:post_name>dogs</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <category domain="category" nicename="private">Private</category>
      <content:encoded><![CDATA[<!-- wp:paragraph -->
<p>Dogs
bark.</p>
<!-- /wp:paragraph -->
<!-- wp:latest-posts /-->]]></content:encoded>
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

    <item>
      <title>Locked</title>
      <link>https://wp.example/2020/01/locked/</link>
      <guid>https://wp.example/?p=10</guid>
      <wp:post_id>10</wp:post_id>
      <wp:post_name>locked</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <wp:post_password>hunter2</wp:post_password>
      <content:encoded><![CDATA[For friends.]]></content:encoded>
    </item>

    <item>
      <title>Mine</title>
      <link>https://wp.example/2020/01/mine/</link>
      <guid>https://wp.example/?p=11</guid>
      <wp:post_id>11</wp:post_id>
      <wp:post_name>mine</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>private</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <content:encoded><![CDATA[For me.]]></content:encoded>
    </item>

    <item>
      <title>Binned</title>
      <link>https://wp.example/2020/01/binned/</link>
      <guid>https://wp.example/?p=12</guid>
      <wp:post_id>12</wp:post_id>
      <wp:post_name>binned</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>trash</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <content:encoded><![CDATA[Deleted.]]></content:encoded>
    </item>

    <item>
      <title>Team</title>
      <link>https://wp.example/2020/01/team/</link>
      <guid>https://wp.example/?p=13</guid>
      <wp:post_id>13</wp:post_id>
      <wp:post_name>team</wp:post_name>
      <wp:post_type>page</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
      <content:encoded><![CDATA[Us.]]></content:encoded>
    </item>

    <item>
      <title>Blank</title>
      <link>https://wp.example/2020/01/blank/</link>
      <guid>https://wp.example/?p=14</guid>
      <wp:post_id>14</wp:post_id>
      <wp:post_name>blank</wp:post_name>
      <wp:post_type>page</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
    </item>

    <item>
      <title>Idea</title>
      <link>https://wp.example/?p=15</link>
      <guid>https://wp.example/?p=15</guid>
      <wp:post_id>15</wp:post_id>
      <wp:post_name>idea</wp:post_name>
      <wp:post_type>post</wp:post_type>
      <wp:status>draft</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>0000-00-00 00:00:00</wp:post_date_gmt>
      <content:encoded><![CDATA[Not finished.]]></content:encoded>
    </item>

    <item>
      <title>Menu</title>
      <link>https://wp.example/2020/01/menu/</link>
      <guid>https://wp.example/?p=16</guid>
      <wp:post_id>16</wp:post_id>
      <wp:post_name>menu</wp:post_name>
      <wp:post_type>nav_menu_item</wp:post_type>
      <wp:status>publish</wp:status>
      <wp:post_date>2020-01-02 09:00:00</wp:post_date>
      <wp:post_date_gmt>2020-01-02 08:00:00</wp:post_date_gmt>
    </item>
  </channel>
</rss>
