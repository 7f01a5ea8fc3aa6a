format: 1
label: "8.25.3.142"
order: 8
weight: 25
max_entry: 3
representative: [[-3,-2,-2,-2,-1,-1,-1,-1], [-2,-1,-1,3,-1,1,2,2], [-2,-1,3,-1,2,1,-1,2], [-2,3,1,1,-2,1,-2,-1], [-1,-1,2,2,1,-2,1,-3], [-1,1,-1,-1,2,3,2,-2], [-1,2,-2,1,3,-2,-1,1], [-1,2,1,-2,-1,-2,3,1]]
primitive: true
components: ["8.25.3.142"]
transpose: "8.25.3.144"
cardinality: "3329438515200"
automorphism_group:
  order: "32"
  id: "32.29"
  structure: "(C2 x Q8) : C2"
  generators: [{rows: [4,7,8,-1,6,-5,-2,-3], columns: [-2,1,7,5,-4,8,-3,-6]}, {rows: [2,-1,5,-8,-3,7,-6,4], columns: [-4,-7,-8,1,-6,5,2,3]}, {rows: [1,3,2,4,5,6,8,7], columns: [1,2,4,3,7,6,5,8]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
