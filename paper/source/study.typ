// A user's study: all its tables and figures.

#import "style.typ": article, data
#import "items.typ": shown
#show: article.with(data.title)

#for item in data.items { shown(item.name) }
