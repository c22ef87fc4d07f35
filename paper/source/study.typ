// A user's study: all its tables and figures.

#import "style.typ": *
#show: article.with(data.title)

#for item in data.items { shown(item.name) }
