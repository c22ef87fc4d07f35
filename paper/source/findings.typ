#import "evidence.typ": *
